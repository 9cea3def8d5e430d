"""What is asked and answered: jobs, attempts, results and the models behind them."""
