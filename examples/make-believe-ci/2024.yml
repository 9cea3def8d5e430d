# Make-Believe CI is invented, and so is everything in this pricing.
syntaxVersion: '3.0'
saasName: Make-Believe CI
createdAt: '2024-06-24'
currency: USD
billing: {monthly: 1, annual: 0.9}
variables: {minuteRate: 0.008}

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
  gpuRunners: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  selfHostedRunners: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 3
    unit: user
    trackable: true
  buildMinutes:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 500
    unit: minute
    period: {value: 1, unit: MONTH}
    linkedFeatures: [builds]
  parallelJobs:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: job
    trackable: true
    linkedFeatures: [builds]

plans:
  HOBBY:
    price: 0
    unit: /month
  TEAM:
    price: 70
    unit: /month
    features:
      buildCache: {value: true}
      testInsights: {value: true}
      sso: {value: true}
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
      buildMinutes: {value: 60000}
      parallelJobs: {value: 16}

addOns:
  extraMinutes:
    price: '5000 * #minuteRate'
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    usageLimitsExtensions:
      buildMinutes: {value: 5000}
    subscriptionConstraints: {minQuantity: 1, maxQuantity: 40, quantityStep: 1}
  extraSeat:
    price: 8
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    usageLimitsExtensions:
      seats: {value: 1}
    subscriptionConstraints: {minQuantity: 5, maxQuantity: 100, quantityStep: 5}
  macRunners:
    price: 49
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    features:
      macRunners: {value: true}
  gpuRunners:
    price: 180
    unit: /month
    availableFor: [TEAM, ORGANIZATION]
    features:
      gpuRunners: {value: true}
  selfHostedRunners:
    price: 150
    unit: /month
    availableFor: [ORGANIZATION]
    excludes: [macRunners, gpuRunners]
    features:
      selfHostedRunners: {value: true}
    usageLimits:
      parallelJobs: {value: 64}
