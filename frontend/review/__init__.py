"""What the pages of a submission show: its checks, its inputs, and how both differ from the revision before."""
