"""A workbook's value as the text that its author saw."""

import re
import unicodedata
from datetime import datetime, time, timedelta

_ZEROS = re.compile(r"(0+)(?:\.(0+))?")


def show_value(value: object, number_format: str | None = None) -> str:
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}".removesuffix(":00")
    if isinstance(value, time):
        return show_value(datetime.combine(datetime.min, value) - datetime.min)
    if isinstance(value, datetime):
        # A time is stored as a fraction of a day, which may fall just short of the minute.
        moment = (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
        timed = "h" in (number_format or "").lower()
        return moment.removesuffix(":00") if timed else moment.removesuffix(" 00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        zeros = _ZEROS.fullmatch(number_format or "")
        if zeros and round(value, len(zeros[2] or "")) == value:
            return f"{value:0{len(zeros[0])}.{len(zeros[2] or '')}f}"
        return str(int(value)) if value == int(value) else f"{value:.15g}"
    return unicodedata.normalize("NFC", str(value).replace("_x000D_", ""))
