"""What is read back: metrics, trends, differences and the state of the pipeline."""
