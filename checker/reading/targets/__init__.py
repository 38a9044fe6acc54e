"""What a draft prints about its performance targets."""
