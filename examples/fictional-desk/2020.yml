# Fictional Desk is invented, and so is everything in this pricing.
version: '1.1'
saasName: Fictional Desk
createdAt: '2020-10-05'
currency: USD
hasAnnualPayment: true

features:
  tickets: {type: DOMAIN, valueType: BOOLEAN, defaultValue: true}
  helpCenter: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  routingRules:
    type: AUTOMATION
    automationType: FILTERING
    valueType: BOOLEAN
    defaultValue: false
  satisfactionSurveys: {type: INFORMATION, valueType: BOOLEAN, defaultValue: false}
  sso:
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
  liveChat: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 3
    unit: agent
  inboxes:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: inbox
    linkedFeatures: [tickets]

plans:
  FREE:
    monthlyPrice: 0
    annualPrice: 0
    unit: agent/month
  TEAM:
    monthlyPrice: 15
    annualPrice: 12
    unit: agent/month
    features:
      helpCenter: {value: true}
      routingRules: {value: true}
    usageLimits:
      seats: {value: 25}
      inboxes: {value: 5}
  COMPANY:
    monthlyPrice: 45
    annualPrice: 36
    unit: agent/month
    features:
      helpCenter: {value: true}
      routingRules: {value: true}
      satisfactionSurveys: {value: true}
      sso: {value: true}
    usageLimits:
      seats: {value: .inf}
      inboxes: {value: 50}

addOns:
  liveChat:
    monthlyPrice: 9
    annualPrice: 7.2
    unit: agent/month
    availableFor: [TEAM, COMPANY]
    features:
      liveChat: {value: true}
