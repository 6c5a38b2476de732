targetScope = 'subscription'

@minLength(1)
@maxLength(64)
param environmentName string

@description('A region that offers the Flex Consumption plan. The essays are stored there.')
param location string

@description('Who hears of a poisoned message. If empty, the owners of the subscription do.')
param alertEmail string

@maxValue(1000)
param maximumInstances int

@description('The app settings that Zhupi itself reads. One is a key, so they are kept out of the history of deployments.')
@secure()
param settings { *: string }

var name = 'zhupi${uniqueString(subscription().id, environmentName, location)}'
var tags = { 'azd-env-name': environmentName }

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: tags
}

module storage 'storage.bicep' = {
  scope: group
  params: { name: name, location: location, tags: tags }
}

module monitoring 'monitoring.bicep' = {
  scope: group
  params: { name: name, location: location, tags: tags, alertEmail: alertEmail }
}

module access 'access.bicep' = {
  scope: group
  params: { name: name, location: location, tags: tags, operatorId: deployer().objectId }
  dependsOn: [storage, monitoring]
}

module app 'app.bicep' = {
  scope: group
  params: {
    name: name
    location: location
    tags: tags
    packageContainer: storage.outputs.packageContainer
    maximumInstances: maximumInstances
    settings: settings
  }
  dependsOn: [access]
}

output AZURE_RESOURCE_GROUP string = group.name
output ZHUPI_APP_NAME string = name
output ZHUPI_APP_URL string = app.outputs.url
output ZHUPI_STORAGE string = storage.outputs.blobEndpoint
