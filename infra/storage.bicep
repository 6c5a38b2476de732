// The one account for uploads, work and results, and for the Functions host's own needs.

param name string
param location string
param tags { *: string }

var containerNames = ['uploads', 'runs', 'rules', 'reviews', 'scratch']
var queueNames = ['split', 'check', 'aggregate', 'split-poison', 'check-poison', 'aggregate-poison']
var tableNames = ['batches', 'statistics']

resource account 'Microsoft.Storage/storageAccounts@2024-01-01' = {
  name: name
  location: location
  tags: tags
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
  properties: {
    allowSharedKeyAccess: false
    allowBlobPublicAccess: false
    defaultToOAuthAuthentication: true
    supportsHttpsTrafficOnly: true
    minimumTlsVersion: 'TLS1_2'
  }

  resource blobs 'blobServices' = {
    name: 'default'
    properties: {
      // Deleting a batch must really delete its essays.
      deleteRetentionPolicy: { enabled: false }
      isVersioningEnabled: false
    }

    resource containers 'containers' = [for container in containerNames: { name: container }]

    resource package 'containers' = {
      name: 'app-package'
    }
  }

  resource queueService 'queueServices' = {
    name: 'default'

    resource queues 'queues' = [for queue in queueNames: { name: queue }]
  }

  resource tableService 'tableServices' = {
    name: 'default'

    resource tables 'tables' = [for table in tableNames: { name: table }]
  }
}

// upload-events.bicep subscribes to it, once the app is running.
resource events 'Microsoft.EventGrid/systemTopics@2025-02-15' = {
  name: name
  location: location
  tags: tags
  properties: {
    source: account.id
    topicType: 'Microsoft.Storage.StorageAccounts'
  }
}

output blobEndpoint string = account.properties.primaryEndpoints.blob
output packageContainer string = account::blobs::package.name
