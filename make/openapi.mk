.PHONY: openapi

openapi: tools
	$(BIN)/python -m gatlisti.openapi > docs/developers/openapi.json
