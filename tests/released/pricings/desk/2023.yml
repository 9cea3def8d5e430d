# Fictional Desk is invented, and so is everything in this pricing.
# It is faulty on purpose: nobody can buy autoResolve. It needs chatbot, which needs liveChat,
# and it also needs onPremisesData, which excludes liveChat.
syntaxVersion: '2.1'
saasName: Fictional Desk
createdAt: '2023-10-16'
currency: USD
billing: {monthly: 1, annual: 0.8}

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
  customRoles: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}
  liveChat: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  chatbot: {type: AUTOMATION, automationType: BOT, valueType: BOOLEAN, defaultValue: false}
  autoResolve: {type: AUTOMATION, automationType: BOT, valueType: BOOLEAN, defaultValue: false}
  voice: {type: DOMAIN, valueType: BOOLEAN, defaultValue: false}
  onPremisesData: {type: MANAGEMENT, valueType: BOOLEAN, defaultValue: false}

usageLimits:
  seats:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 2
    unit: agent
  inboxes:
    type: NON_RENEWABLE
    valueType: NUMERIC
    defaultValue: 1
    unit: inbox
    linkedFeatures: [tickets]

plans:
  FREE:
    price: 0
    unit: agent/month
  TEAM:
    price: 19
    unit: agent/month
    features:
      helpCenter: {value: true}
      routingRules: {value: true}
    usageLimits:
      seats: {value: 20}
      inboxes: {value: 5}
  COMPANY:
    price: 49
    unit: agent/month
    features:
      helpCenter: {value: true}
      routingRules: {value: true}
      satisfactionSurveys: {value: true}
      sso: {value: true}
      customRoles: {value: true}
    usageLimits:
      seats: {value: .inf}
      inboxes: {value: 50}

addOns:
  liveChat:
    price: 9
    unit: agent/month
    availableFor: [TEAM, COMPANY]
    features:
      liveChat: {value: true}
  chatbot:
    price: 20
    unit: agent/month
    availableFor: [TEAM, COMPANY]
    dependsOn: [liveChat]
    features:
      chatbot: {value: true}
  voice:
    price: 17
    unit: agent/month
    availableFor: [TEAM, COMPANY]
    features:
      voice: {value: true}
  onPremisesData:
    price: Contact Sales
    unit: agent/month
    availableFor: [COMPANY]
    excludes: [liveChat]
    features:
      onPremisesData: {value: true}
  autoResolve:
    price: 35
    unit: agent/month
    availableFor: [COMPANY]
    dependsOn: [chatbot, onPremisesData]
    features:
      autoResolve: {value: true}
