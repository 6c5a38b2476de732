using 'main.bicep'

// azd sets the first two. Set any other with `azd env set NAME VALUE`.
param environmentName = readEnvironmentVariable('AZURE_ENV_NAME')
param location = readEnvironmentVariable('AZURE_LOCATION')
param alertEmail = readEnvironmentVariable('ALERT_EMAIL', '')
param maximumInstances = int(readEnvironmentVariable('MAXIMUM_INSTANCES', '40'))

param settings = {
  ZHUPI_SWEEP_SCHEDULE: readEnvironmentVariable('ZHUPI_SWEEP_SCHEDULE', '0 */2 * * * *')
  ZHUPI_REPROCESS_SCHEDULE: readEnvironmentVariable('ZHUPI_REPROCESS_SCHEDULE', '0 0 2 * * *')
  ZHUPI_SENSITIVITY: readEnvironmentVariable('ZHUPI_SENSITIVITY', 'balanced')
  ZHUPI_FAST: readEnvironmentVariable('ZHUPI_FAST', '')
  ZHUPI_ENCODING: readEnvironmentVariable('ZHUPI_ENCODING', '')
  ZHUPI_COLUMNS: readEnvironmentVariable('ZHUPI_COLUMNS', '')
  ZHUPI_DATES: readEnvironmentVariable('ZHUPI_DATES', '')
  ZHUPI_CHUNK_CHARACTERS: readEnvironmentVariable('ZHUPI_CHUNK_CHARACTERS', '')
  ZHUPI_TEMP_MEGABYTES: readEnvironmentVariable('ZHUPI_TEMP_MEGABYTES', '')
  ZHUPI_LANGUAGETOOL_KEY: readEnvironmentVariable('ZHUPI_LANGUAGETOOL_KEY', '')
}
