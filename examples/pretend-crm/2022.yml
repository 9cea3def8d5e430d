# Pretend CRM is invented, and so is everything in this pricing.
version: '2.0'
saasName: Pretend CRM
createdAt: '2022-02-21'
currency: USD
billing: {monthly: 1, annual: 0.8}

features:
  contacts: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  dealPipeline: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  emailSync: {type: INTEGRATION, integrationType: EXTENSION, valueType: BOOLEAN, defaultValue: true}
  reports: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  workflows:
    type: AUTOMATION
    automationType: TASK_AUTOMATION
    valueType: BOOLEAN
    defaultValue: false
  api: {type: INTEGRATION, integrationType: API, valueType: BOOLEAN, defaultValue: false}
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  auditLog: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  dialer: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  callRecording: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  quotes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  forecasts: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 5
    unit: user
  maxContacts:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1000
    unit: contact
    linkedFeatures: [contacts]
  workflowRuns:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 0
    unit: run/month
    linkedFeatures: [workflows]

plans:
  STARTER:
    price: 12
    unit: user/month
  GROWTH:
    price: 35
    unit: user/month
    features:
      reports: {value: true}
      workflows: {value: true}
    usageLimits:
      seats: {value: 15}
      maxContacts: {value: 10000}
      workflowRuns: {value: 500}
  BUSINESS:
    price: 69
    unit: user/month
    features:
      reports: {value: true}
      workflows: {value: true}
      api: {value: true}
      sso: {value: true}
    usageLimits:
      seats: {value: 100}
      maxContacts: {value: 100000}
      workflowRuns: {value: 5000}
  ENTERPRISE:
    price: 129
    unit: user/month
    features:
      reports: {value: true}
      workflows: {value: true}
      api: {value: true}
      sso: {value: true}
      auditLog: {value: true}
    usageLimits:
      seats: {value: .inf}
      maxContacts: {value: 1000000}
      workflowRuns: {value: 50000}

addOns:
  dialer:
    price: 15
    unit: user/month
    features:
      dialer: {value: true}
  callRecording:
    price: 8
    unit: user/month
    dependsOn: [dialer]
    features:
      callRecording: {value: true}
  quotes:
    price: 10
    unit: user/month
    availableFor: [GROWTH, BUSINESS, ENTERPRISE]
    features:
      quotes: {value: true}
  forecasts:
    price: 20
    unit: user/month
    availableFor: [GROWTH, BUSINESS, ENTERPRISE]
    features:
      forecasts: {value: true}
  extraContacts:
    price: 25
    unit: /month
    usageLimitsExtensions:
      maxContacts: {value: 5000}
