"""The dock panel: small pages around one Session."""
