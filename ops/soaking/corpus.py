"""A folder of pricings under constant edit, each with figures that are known in advance."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from random import Random

_SAAS, _YEARS = 60, range(2020, 2025)


@dataclass(frozen=True)
class Draft:
    """One plan and some free-standing add-ons, priced 1, 2, 3 and so on."""

    saas: str
    year: int
    price: int
    add_ons: int

    @property
    def key(self) -> tuple[str, str]:
        return self.saas, f"{self.year}-01-01"

    @property
    def figures(self) -> tuple[int, str, str]:
        return 2**self.add_ons, str(self.price), str(self.price + sum(range(self.add_ons + 1)))

    @property
    def text(self) -> str:
        numbers = range(1, self.add_ons + 1)
        switch = "{valueType: BOOLEAN, defaultValue: false, type: DOMAIN}"
        return "\n".join(
            [
                f"{{syntaxVersion: '3.0', saasName: {self.saas}, createdAt: {self.key[1]},",
                "currency: USD, features: {" + ", ".join(f"f{n}: {switch}" for n in numbers) + "},",
                f"plans: {{ONLY: {{price: {self.price}}}}}, addOns: {{",
                *(f"a{n}: {{price: {n}, features: {{f{n}: {{value: true}}}}}}," for n in numbers),
                "}}\n",
            ]
        )

    @property
    def hash(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()


class Corpus:
    def __init__(self, folder: Path, random: Random) -> None:
        self.folder, self._random = folder, random
        #: What each file holds, or will hold once it is mended.
        self.present: dict[Path, Draft] = {}
        self.ever_written: dict[str, Draft] = {}
        self.edits = 0
        folder.mkdir()
        (folder / "questions.yml").write_text("questions: {first: {features: [f1]}}\n")

    def edit(self) -> None:
        random = self._random
        saas, year = f"s{random.randrange(_SAAS)}", random.choice(_YEARS)
        path = self.folder / saas / f"{year}.yml"
        draft = Draft(saas, year, random.randrange(1, 30), random.randrange(1, 14))
        self.edits += 1
        how = random.choices(["replace", "overwrite", "break", "delete"], [5, 3, 1, 1])[0]
        if how == "delete":
            path.unlink(missing_ok=True)
            self.present.pop(path, None)
            return
        path.parent.mkdir(exist_ok=True)
        self.present[path] = self.ever_written[draft.hash] = draft
        if how == "replace":
            path.with_name(".new").write_text(draft.text)
            path.with_name(".new").replace(path)
        else:
            path.write_text(draft.text[: None if how == "overwrite" else -20])

    def mend(self) -> None:
        for path, draft in self.present.items():
            if path.read_text() != draft.text:
                path.write_text(draft.text)
