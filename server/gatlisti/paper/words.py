"""The words that people write on a tally sheet, in Icelandic and English."""

import re

from gatlisti.paper.memory import remember
from gatlisti.plans.model import Plan
from gatlisti.sheets.headings import Synonyms, fold_text


def _define(**words: str) -> Synonyms:
    return Synonyms({key: some.split(",") for key, some in words.items()})


HEADINGS = _define(
    tag="númer,spjald,spjaldnúmer,spjaldanúmer,spjald nr,nr spjalds,númer spjalds,greiningarspjald,"
    "númer greiningarspjalds,nr greiningarspjalds,greiningarspjald nr,merki,tag number,tag no,"
    "tag nr,tag id,sp nr,spj nr,merki nr,nr merkis,merkis nr,card,card no,card number,"
    "triage tag,number",
    ordinal="nr,no,#,röð,lína,row,line,id",
    colour="litur,litur spjalds,flokkur,flokkun,forgangur,bráðaflokkun,color,triage,category,"
    "priority,triage colour,triage color,col,clr,fl,flokk,cat,prio",
    quantity="count,how many",
    time="tími,kl,klukkan,klukka,tímasetning,dagsetning og tími,at,when,timestamp,date and time,"
    "datetime",
    date="dagsetning,dags,dagur,day",
    post="talningastaður,talningarstaður,staður,póstur,talningapóstur,stöð,location,station,"
    "counting post,checkpoint",
    direction="stefna,átt,inn/út,inn eða út,in/out,in or out,dir",
    destination="áfangastaður,hvert,til,flutt til,fluttur til,flutt á,fluttur á,sjúkrahús,"
    "to,hospital",
    vehicle="farartæki,flutningstæki,ökutæki,bíll,sjúkrabíll,ambulance",
    note="athugasemd,athugasemdir,ath,aths,skýring,notes,comment,comments,remarks",
    remains="líkamshluti,líkamshlutar,líkamsleifar,body part,body parts",
    bystander="ekki um borð,not on board",
    approximate="áætlaður tími,time approximate",
    exercise="æfing",
)
COLOUR_WORDS = _define(
    red="rauður,rauð,rautt,rauðir,rauthur,raudr,r",
    yellow="gulur,gul,gult,gulir,gu,y",
    green="grænn,græn,grænt,grænir,grann,gr",
    black="svartur,svört,svart,svartir,látinn,látin,látnir,dead,s,sv,b",
)
DIRECTIONS = _define(
    **{
        "in": "inn,talið inn,inni,koma,kom,komin,kominn,innkoma,arrived,arrival",
        "out": "út,talið út,úti,brottför,fór,farin,farinn,left,departed,departure",
    }
)
ANSWERS = _define(yes="já,j,y,x,1,true,satt", no="nei,n,0,false,ósatt,-")
NO_TAG = _define(
    untagged="x,?,án,án spjalds,án númers,ekkert,ekkert spjald,ekkert númer,ómerkt,ómerktur,"
    "óþekkt,óþekktur,vantar,none,no tag,unknown,n/a"
)
# What the form has printed on it, and sums: these rows are not counts.
_FURNITURE = re.compile(
    "samtals|alls$|alls[0-9]|fjoldi|total|sum$|nafntaln|talninga|bladnr|blad[0-9]|skilist|tally"
    "|counter|countedby|sheet|handto|numergreiningarspjaldssett"
)
_SIGNATURE = re.compile(
    r"(?:talid|skrad|yfirfarid|stadfest|velritad|samthykkt) af|undirskrift\w*|undirrit\w+|kvittun"
    r"|yfirfarid|signature|signed|(?:checked|recorded|approved|typed) by"
)
_TOTAL = re.compile(r"samt(als|ala)?|alls|(heildar)?fjoldi|heild|summa|sum|(sub)?totals?")
_SUMMARY = re.compile(r"samantekt\w*|yfirlit\w*|stada|stodu\w+|summary|overview")
_TICK = re.compile(r"[x×✕✖✗✘✓✔✅☑☒√●•*+v/1ü]\ufe0f?|1[.,]0+|j[áa]?|y(es)?|ok|true|satt", re.I)
_NO_TICK = re.compile(r"[-–—0☐□.]+|0,0+|nei|no?|false|ósatt", re.I)


@remember
def _split(text: str) -> tuple[str, ...]:
    return tuple(map(fold_text, re.findall(r"[^\W\d_]+|\d+", text)))


def split_words(text: str) -> tuple[str, ...]:
    """Folded words and numbers, from the first few lines' worth of a text."""
    return _split(text[:300])


@remember
def has_total(text: str) -> bool:
    """A label such as "Samtals rauðir: 3", and not a sentence that has the word in it."""
    found = split_words(text)
    return any(map(_TOTAL.fullmatch, found if len(found) < 6 else found[:1]))


def is_signature(text: str) -> bool:
    return bool(_SIGNATURE.match(" ".join(split_words(text))))


def has_summary(text: str) -> bool:
    return any(map(_SUMMARY.fullmatch, split_words(text)))


def is_tick(text: str) -> bool:
    return bool(_TICK.fullmatch(text))


def is_unticked(text: str) -> bool:
    return not text or bool(_NO_TICK.fullmatch(text))


def is_form_blank(text: str) -> bool:
    """The form's own "Kl. __:__" is an empty cell."""
    return not text.strip("_:. ") or (len(text) < 20 and split_words(text) == ("kl",))


def is_furniture(text: str) -> bool:
    return bool(_FURNITURE.match(fold_text(text)))


def name_posts(plan: Plan) -> Synonyms:
    return Synonyms(
        {p["id"]: (p["short"], p["name"]["is"], p["name"]["en"]) for p in plan["posts"]}
    )


def name_destinations(plan: Plan) -> Synonyms:
    """A name's abbreviation in brackets is passed over, so that either part finds it."""
    names = {d["id"]: (d["name"]["is"], d["name"]["en"]) for d in plan["destinations"]}
    return Synonyms({key: (*two, *(n.split("(")[0] for n in two)) for key, two in names.items()})


def is_nothing(text: str) -> bool:
    """A word that means no tag beside a person's time, and nobody where it stands alone."""
    return "".join(split_words(text)) in ("ekkert", "none", "na")
