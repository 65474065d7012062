"""Write docs/developers/openapi.json from two YAML files and the schemas that check requests."""
