"""flask-sqlalchemy's `db`, on which every table is a model."""

from typing import TYPE_CHECKING, Annotated

from flask_sqlalchemy import SQLAlchemy
from sqlalchemy import BigInteger, MetaData, Text, orm

Long = Annotated[int, 64]  # bits, as for a time, which is in milliseconds
_NAMES = {
    "pk": "pk_%(table_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
}


class _Base(orm.DeclarativeBase):
    metadata = MetaData(naming_convention=_NAMES)


_Base.registry.update_type_annotation_map({str: Text, Long: BigInteger})
db = SQLAlchemy(model_class=_Base)

# A change to a model needs a migration. mypy cannot follow a base class that is an attribute.
if TYPE_CHECKING:
    Model = _Base
else:
    Model = db.Model
