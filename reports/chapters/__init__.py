"""The chapters that the books and the result page are made of."""
