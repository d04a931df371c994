"""How the work is run and saved: batches, worker processes, and the campaign directory."""
