"""What happened, in order, and how far the webhook has been told of it."""
