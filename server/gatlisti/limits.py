"""The largest inputs that a server takes. Each is well above real use."""

BODY_BYTES = 4 * 1024 * 1024  # as sent, and again once unpacked
BATCH_EVENTS = 1000
EVENT_BYTES = 64 * 1024
NESTING = 8  # within an event's data
NAME_CHARS = 100
TAG_CHARS = 64
TEXT_CHARS = 4000
WAIT_SECONDS = 120
ALL_BODIES_BYTES = 256 * 1024 * 1024  # in memory at once; small ones are read regardless
SILENT_UPLOAD_SECONDS = 30  # with no byte of a body
IDLE_SECONDS = 75  # for a connection to bring a request's headers

# A spreadsheet: CSV, TSV, XLSX, XLS or ODS.
SHEET_BYTES = 2 * 1024 * 1024  # as base64 within JSON, this still fits a body
SHEET_UNPACKED_BYTES = 20 * 1024 * 1024
SHEET_ROWS = 10_000  # that hold something, in all of a workbook's sheets
SHEET_COLUMNS = 100
SHEET_MEMORY_BYTES = 256 * 1024 * 1024  # of the process that reads XLS and ODS
SHEET_SECONDS = 20
PAPER_COUNTS = 3000  # in one import of tally sheets
PAPER_CELLS = 100_000  # that hold something
