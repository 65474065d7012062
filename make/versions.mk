.PHONY: lock test-floors

# Takes the newest versions that pyproject.toml allows.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/pip $(INSTALL) --editable '.[dev]'
	echo '# Written by `make lock`.' > requirements.lock
	build/lock/bin/pip freeze --exclude-editable >> requirements.lock

# The server's tests, on the oldest versions that it allows. Their own warnings are not ours.
test-floors: app
	$(PYTHON) -m venv --clear build/floors
	sed -nE 's/.*"([A-Za-z0-9_-]+)(\[binary\])?>=([0-9.]+)".*/\1==\3/p' pyproject.toml \
	  > build/floors/floors.txt
	build/floors/bin/pip $(INSTALL) -c build/floors/floors.txt --editable '.[dev]'
	build/floors/bin/pytest -n 2 -W ignore::DeprecationWarning --ignore tests/pwa $(ARGS)
