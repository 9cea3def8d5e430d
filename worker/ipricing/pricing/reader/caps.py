"""The most that a file may hold. Each bound is far above any real pricing."""

MAX_BYTES = 5 * 1024 * 1024
MAX_DEPTH = 50
# Keys, values, lists and maps. An alias counts as all that it stands for.
MAX_NODES = 500_000

MAX_FEATURES = 20_000
MAX_USAGE_LIMITS = 20_000
MAX_PLANS = 1_000
MAX_ADD_ONS = 2_000
MAX_BILLING_PERIODS = 100

MAX_NAME_LENGTH = 1_000
MAX_EXPRESSION_LENGTH = 1_000
# On each side of the decimal point.
MAX_DIGITS = 50

MAX_WARNINGS = 200
MAX_ERRORS = 100
