"""Steps, statements and their audit. It is handed a catalogue, and knows no paper."""
