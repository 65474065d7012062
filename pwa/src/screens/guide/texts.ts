import { common } from "../../i18n/common.ts";
import { defineTexts } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { callout } from "../callout/texts.ts";
import { count } from "../count/texts.ts";
import { frame } from "../frame/texts.ts";
import { levelTexts } from "../list/levelTexts.ts";
import { list } from "../list/texts.ts";

export const guide = defineTexts({
  title: ["Gátlisti: leiðbeiningar fyrir viðbragðsaðila", "Gátlisti: a guide for responders"],
  lead: [
    "Gátlisti virkar án sambands. Hann er viðbót við SMS frá 112 og TETRA og kemur ekki í stað þeirra.",
    "Gátlisti works without signal. It adds to the SMS from 112 and TETRA, and does not replace them.",
  ],
});

// Each part is a heading, then its steps. Buttons are named by their own texts, so the two agree.
export const guideParts = defineTexts({
  before: [
    () => [
      "Fyrir fram",
      "Skannaðu QR-kóðann frá stjórnandanum þínum og settu Gátlista á heimaskjáinn. Í iPhone: settu hann þangað fyrst og sláðu kóðann inn þar.",
      `Kveiktu á tilkynningum: „${screenNames.more}“ og svo „${screenNames.notifications}“.`,
      `Undir „${screenNames.more}“ á að standa „Tilbúinn“. Opnaðu Gátlista í sambandi af og til, svo að listarnir uppfærist.`,
    ],
    () => [
      "Beforehand",
      "Scan your chief's QR code, and add Gátlisti to the Home Screen. On an iPhone, add it first and type the code there.",
      `Turn on notifications: “${screenNames.more}”, then “${screenNames.notifications}”.`,
      `“${screenNames.more}” should say “Ready”. Open Gátlisti in signal now and then, so that the lists stay current.`,
    ],
  ],
  callout: [
    () => [
      "Þegar útkall berst",
      "Opnaðu Gátlista. Stigið stendur efst og gátlistinn þinn fyrir neðan. Í æfingu stendur ÆFING efst.",
      `Svaraðu boðun með „${callout.coming}“ eða „${callout.notComing}“.`,
      `Sést ekkert útkall? Veldu stigið sem þú heyrðir, „${common.real}“ eða „ÆFING“, og ýttu á „${levelTexts.start}“. Það boðar engan.`,
    ],
    () => [
      "When you are called out",
      "Open Gátlisti. The level is at the top, and your checklist below it. An exercise says ÆFING at the top.",
      `Answer the call-out with “${callout.coming}” or “${callout.notComing}”.`,
      `No call-out showing? Pick the level that you heard, “${common.real}” or “ÆFING”, and tap “${levelTexts.start}”. That calls nobody out.`,
    ],
  ],
  checklist: [
    () => [
      "Gátlistinn",
      "Ýttu á reitinn þegar verki er lokið og aftur til að afturkalla. Hnappurinn ⋯ er til að sleppa verki eða skrifa athugasemd.",
      `Færðu hlutverk eða svæði? Ýttu á „${list.takeUp}“.`,
      `Talhópar, staðir og skammstafanir eru í „${screenNames.reference}“.`,
    ],
    () => [
      "The checklist",
      "Tap the box when a duty is done, and again to undo. The ⋯ button skips it or adds a note.",
      `Given a role or an area? Tap “${list.takeUp}”.`,
      `Talk groups, places and abbreviations are in “${screenNames.reference}”.`,
    ],
  ],
  counting: [
    () => [
      "Talning þolenda",
      `Opnaðu „${screenNames.count}“, veldu staðinn og skiptu milli „${count.in}“ og „${count.out}“ efst.`,
      `Sláðu inn númer greiningarspjaldsins eða skannaðu það og ýttu á litinn. Vanti spjald, veldu „${count.noTag}“.`,
      `Mistök? Ýttu á „${common.undo}“, eða á ✎ til að leiðrétta eldri færslu. Sama spjald er einn maður, hversu oft sem það er talið.`,
      "Skráðu aldrei nöfn þolenda.",
    ],
    () => [
      "Counting casualties",
      `Open “${screenNames.count}”, choose your post, and switch between “${count.in}” and “${count.out}” at the top.`,
      `Type or scan the triage tag's number, then tap the colour. If there is none, tap “${count.noTag}”.`,
      `A mistake? Tap “${common.undo}”, or ✎ to correct an earlier entry. One tag is one person, however often it is counted.`,
      "Never record casualties' names.",
    ],
  ],
  signal: [
    () => [
      "Án sambands, og ef eitthvað bregst",
      `„${frame.unsent(3)}“ þýðir að færslurnar eru vistaðar í símanum en aðrir sjá þær ekki enn. Haltu áfram og segðu það sem liggur á í talstöð.`,
      `Standi „${frame.notSaved}“, eða ef síminn bilar, skrifaðu á blað. Sé færslu hafnað, láttu stjórnanda vita.`,
      `Eftir útkall: hafðu Gátlista opinn í sambandi þar til efst stendur „${frame.allSent("…")}“. Ekki eyða honum fyrr.`,
    ],
    () => [
      "Without signal, and if something fails",
      `“${frame.unsent(3)}” means that the entries are saved on the phone, but others cannot see them yet. Go on, and say what is urgent by radio.`,
      `If it says “${frame.notSaved}”, or the phone fails, use paper. If an entry is refused, tell your chief.`,
      `Afterwards, keep Gátlisti open in signal until the top says “${frame.allSent("…")}”. Do not remove it before then.`,
    ],
  ],
});
