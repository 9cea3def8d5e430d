"""What can be asked of a pricing, each answered by one of the routes."""
