"""Proposals and margins: `asking` freezes a question, `answering` works it out, and `accepting` takes a proposal."""
