"""Released names that have moved or retired. They work as before, with a DeprecationWarning."""

import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

from gatlisti.compat.table import MOVED


def install() -> None:
    sys.meta_path.insert(0, _Finder())


def _list_homes(old: str) -> list[str]:
    return [f"gatlisti.{home}" for home in MOVED[old.removeprefix("gatlisti.")].split()]


def _find_home(old: str, name: str) -> ModuleType:
    homes = () if name.startswith("__") else map(import_module, _list_homes(old))
    for home in homes:
        if hasattr(home, name):
            return home
    raise AttributeError(f"module {old!r} has no attribute {name!r}")


_overwritten: dict[tuple[str, str], list[object]] = {}


class _Moved(ModuleType):
    """Stands for a module that is gone. A name is read, and set, where it is now."""

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [known for known in dir(self) if not known.startswith("_")]
        return getattr(_find_home(self.__name__, name), name)

    def __setattr__(self, name: str, value: object) -> None:
        try:
            home = _find_home(self.__name__, name)
        except AttributeError:
            return super().__setattr__(name, value)
        _overwritten.setdefault((self.__name__, name), []).append(getattr(home, name))
        setattr(home, name, value)
        return None

    def __delattr__(self, name: str) -> None:
        """Tools that patch a name end by deleting it, as it was not in this module's `__dict__`."""
        if not (earlier := _overwritten.get((self.__name__, name))):
            return super().__delattr__(name)
        setattr(_find_home(self.__name__, name), name, earlier.pop())
        return None

    def __dir__(self) -> list[str]:
        return [name for home in _list_homes(self.__name__) for name in dir(import_module(home))]


class _MovedLoader(Loader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _Moved(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        if homes := _list_homes(module.__name__):
            message = f"{module.__name__} has moved to {', '.join(homes)}"
            warnings.warn(message, DeprecationWarning, stacklevel=2)


class _ThinnedLoader(SourceFileLoader):
    """For a module that is still there, but has lost some of its names."""

    def exec_module(self, module: ModuleType) -> None:
        def find(name: str) -> Any:
            home = _find_home(module.__name__, name)
            message = f"{module.__name__}.{name} has moved to {home.__name__}"
            warnings.warn(message, DeprecationWarning, stacklevel=2)
            return getattr(home, name)

        super().exec_module(module)
        vars(module)["__getattr__"] = find


class _Finder(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, name = fullname.partition(".")
        if package != "gatlisti" or name not in MOVED:
            return None
        spec = PathFinder.find_spec(fullname, path)
        if spec and spec.origin:
            spec.loader = _ThinnedLoader(fullname, spec.origin)
            return spec
        return ModuleSpec(fullname, _MovedLoader(), is_package=not MOVED[name])
