"""Life-cycle sizing of mains, pumps and tanks."""
