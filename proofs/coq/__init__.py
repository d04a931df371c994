"""Everything Coq: the theories, the printer, the export and the kernel check."""
