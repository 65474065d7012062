import { defineTexts } from "../../i18n/language.ts";

export const matterNames = defineTexts({
  unknown: [
    "Fjöldi um borð er óviss, svo ekki er vitað hvort allir eru fundnir",
    "The number on board is unknown, so nobody can tell whether all are found",
  ],
  unaccounted: ["Ófundnir", "Unaccounted for"],
  surplus: ["Taldir umfram fjölda um borð", "Counted beyond the number on board"],
  inTransit: ["Í flutningi og ekki komnir fram", "In transit and not yet arrived"],
  awaited: ["Sendir á sjúkrahús en koma ekki skráð", "Sent to hospital, with no arrival recorded"],
  untagged: ["Án spjalds", "Without a tag"],
  silent: ["Þöglir talningarstaðir", "Silent posts"],
  headcounts: ["Talningar á staðnum sem stemma ekki", "Head counts that differ"],
  flags: ["Óafgreiddar ábendingar", "Open flags"],
  missing: ["Vantar í liðskönnun", "Missing at the roll call"],
  unanswered: ["Hópar sem svöruðu ekki liðskönnun", "Teams silent at the roll call"],
  requests: ["Óafgreiddar beiðnir", "Open requests"],
  tasks: ["Ólokin verkefni", "Open tasks"],
});

export const standDown = defineTexts({
  open: ["Þetta er enn óleyst", "Still open"],
  clear: [
    "Allir eru fundnir og ekkert er óleyst samkvæmt þjóninum.",
    "All are accounted for and nothing is open, by the server.",
  ],
  asking: ["Sæki stöðuna frá þjóninum…", "Asking the server…"],
  own: [
    (time: string) => `Tölurnar eru úr þessum síma, sem frétti síðast frá öðrum ${time}.`,
    (time) => `These figures are this phone's, which last heard from others at ${time}.`,
  ],
  blind: [
    "Hann veit ekki um nýrri talningar, ábendingar, þögla talningarstaði eða talningar sem stemma ekki. Spyrðu í talstöð.",
    "It cannot know of newer counts, flags, silent posts or head counts that differ. Ask by radio.",
  ],
  boardDiffers: [
    "Stöðuborðið sýnir annað, því þjóninn vantar færslur.",
    "The board shows otherwise, since the server lacks some entries.",
  ],
  reason: ["Ástæða", "Reason"],
  reasonNeeded: ["Skráðu ástæðu til að afboða.", "Give a reason to stand down."],
  landed: ["Vélin lenti heilu og höldnu", "The aircraft landed safely"],
  exerciseOver: ["Æfingu lokið", "The exercise is over"],
});
