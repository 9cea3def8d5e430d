# Make-Believe CI is invented, and so is everything in this pricing.
syntaxVersion: '2.1'
saasName: Make-Believe CI
createdAt: '2023-07-03'
currency: USD
billing: {monthly: 1, annual: 0.9}
variables: {minuteRate: 0.006}

features:
  builds: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  buildCache: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  testInsights: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  auditLog: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  macRunners: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  selfHostedRunners: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 3
    unit: user
  buildMinutes:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 1000
    unit: minute/month
    linkedFeatures: [builds]
  parallelJobs:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: job
    linkedFeatures: [builds]

plans:
  HOBBY:
    price: 0
    unit: /month
  TEAM:
    price: 60
    unit: /month
    features:
      buildCache: {value: true}
      testInsights: {value: true}
    usageLimits:
      seats: {value: 10}
      buildMinutes: {value: 10000}
      parallelJobs: {value: 4}
  ORGANIZATION:
    price: 320
    unit: /month
    features:
      buildCache: {value: true}
      testInsights: {value: true}
      sso: {value: true}
      auditLog: {value: true}
    usageLimits:
      seats: {value: 50}
      buildMinutes: {value: 50000}
      parallelJobs: {value: 16}

addOns:
  extraMinutes:
    price: '5000 * #minuteRate'
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    usageLimitsExtensions:
      buildMinutes: {value: 5000}
  macRunners:
    price: 49
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    features:
      macRunners: {value: true}
  selfHostedRunners:
    price: 150
    unit: /month
    availableFor: [ORGANIZATION]
    excludes: [macRunners]
    features:
      selfHostedRunners: {value: true}
    usageLimits:
      parallelJobs: {value: 64}
