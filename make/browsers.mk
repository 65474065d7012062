.PHONY: test-browsers

.venv/.browsers: .venv/.installed
	$(BIN)/pip $(INSTALL) -c requirements.lock --editable '.[browsers]'
	touch $@

# The two drivers' own code raises deprecation warnings.
test-browsers: app .venv/.browsers
	scripts/install-system-packages firefox-esr webkit2gtk-driver xvfb xauth
	SE_OFFLINE=true xvfb-run --auto-servernum $(BIN)/pytest tests/engines/offline_story.py \
	  -W ignore::DeprecationWarning $(ARGS)
