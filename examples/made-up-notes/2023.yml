# Made-Up Notes is invented, and so is everything in this pricing.
syntaxVersion: '2.1'
saasName: Made-Up Notes
createdAt: '2023-04-17'
currency: USD
billing: {monthly: 1, annual: 0.75}

features:
  notes: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  sync: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  offlineMode: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  sharedSpaces: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  versionHistory: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  writingAssistant: {type: AUTOMATION, automationType: BOT, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: user
  storage:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: GB
    linkedFeatures: [sync]

plans:
  FREE:
    price: 0
    unit: user/month
  PERSONAL:
    price: 5
    unit: user/month
    features:
      versionHistory: {value: true}
    usageLimits:
      storage: {value: 20}
  TEAM:
    price: 8
    unit: user/month
    features:
      versionHistory: {value: true}
      sharedSpaces: {value: true}
      sso: {value: true}
    usageLimits:
      seats: {value: 50}
      storage: {value: 500}

addOns:
  writingAssistant:
    price: 8
    unit: user/month
    availableFor: [PERSONAL, TEAM]
    features:
      writingAssistant: {value: true}
