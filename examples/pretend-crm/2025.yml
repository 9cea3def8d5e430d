# Pretend CRM is invented, and so is everything in this pricing.
syntaxVersion: '3.1'
saasName: Pretend CRM
createdAt: '2025-06-02'
currency: USD
billing: {monthly: 1, annual: 0.85}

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
  territories: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  dialer: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  callRecording: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  callSummaries: {type: AUTOMATION, automationType: BOT, valueType: BOOLEAN, defaultValue: false}
  quotes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  eSignatures: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  forecasts: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  assistant: {type: AUTOMATION, automationType: BOT, valueType: BOOLEAN, defaultValue: false}
  leadScoring:
    type: AUTOMATION
    automationType: FILTERING
    valueType: BOOLEAN
    defaultValue: false
  sandbox: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  phoneSupport: {type: SUPPORT, valueType: BOOLEAN, defaultValue: false}
  successManager: {type: SUPPORT, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 5
    unit: user
    trackable: true
  maxContacts:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1000
    unit: contact
    trackable: true
    linkedFeatures: [contacts]
  workflowRuns:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 0
    unit: run
    period: {value: 1, unit: MONTH}
    linkedFeatures: [workflows]

plans:
  STARTER:
    price: 15
    unit: user/month
  GROWTH:
    price: 39
    unit: user/month
    features:
      reports: {value: true}
      workflows: {value: true}
    usageLimits:
      seats: {value: 15}
      maxContacts: {value: 10000}
      workflowRuns: {value: 500}
  BUSINESS:
    price: 85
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
    price: Contact Sales
    unit: user/month
    features:
      reports: {value: true}
      workflows: {value: true}
      api: {value: true}
      sso: {value: true}
      auditLog: {value: true}
      territories: {value: true}
    usageLimits:
      seats: {value: .inf}
      maxContacts: {value: 1000000}
      workflowRuns: {value: 50000}

addOns:
  dialer:
    price: 18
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
  eSignatures:
    price: 7
    unit: user/month
    availableFor: [GROWTH, BUSINESS, ENTERPRISE]
    dependsOn: [quotes]
    features:
      eSignatures: {value: true}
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
    subscriptionConstraints: {minQuantity: 1, maxQuantity: 20, quantityStep: 1}
  extraWorkflowRuns:
    price: 10
    unit: /month
    availableFor: [GROWTH, BUSINESS, ENTERPRISE]
    usageLimitsExtensions:
      workflowRuns: {value: 1000}
    subscriptionConstraints: {minQuantity: 1, maxQuantity: 50, quantityStep: 1}
  sandbox:
    price: 90
    unit: /month
    availableFor: [BUSINESS, ENTERPRISE]
    features:
      sandbox: {value: true}
  phoneSupport:
    price: 120
    unit: /month
    features:
      phoneSupport: {value: true}
  premierSupport:
    price: Contact Sales
    unit: /month
    availableFor: [BUSINESS, ENTERPRISE]
    excludes: [phoneSupport]
    features:
      phoneSupport: {value: true}
      successManager: {value: true}
  assistant:
    price: 30
    unit: user/month
    features:
      assistant: {value: true}
  callSummaries:
    price: 12
    unit: user/month
    dependsOn: [callRecording, assistant]
    features:
      callSummaries: {value: true}
  leadScoring:
    price: 14
    unit: user/month
    availableFor: [GROWTH, BUSINESS, ENTERPRISE]
    features:
      leadScoring: {value: true}
  singleSignOn:
    price: 6
    unit: user/month
    availableFor: [GROWTH]
    features:
      sso: {value: true}
