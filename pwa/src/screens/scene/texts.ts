import { defineTexts } from "../../i18n/language.ts";

export const scene = defineTexts({
  call_sign: ["Kallmerki", "Call sign"],
  kind: ["Tegund", "Kind"],
  people: ["Mannskapur", "People"],
  vehicles: ["Ökutæki", "Vehicles"],
  capacity: ["Flutningsgeta", "Can carry"],
  skills: ["Sérhæfing", "Special skills"],
  teams: ["Hópar", "Teams"],
  checkIn: ["Skrá bjargir á MÓT", "Check in at MÓT"],
  onTheWay: ["Skrá minn hóp á leiðinni", "Register my team on the way"],
  register: ["Skrá", "Register"],
  edit: ["Breyta skráningu", "Edit the entry"],
  known: [
    "Þetta kallmerki er þegar skráð. Það er aðeins talið einu sinni.",
    "This call sign is already registered. It counts only once.",
  ],
  myTeam: ["Minn hópur", "My team"],
  free: ["Laust á MÓT", "Free at MÓT"],
  atLeast: ["≥: tölu vantar frá einhverjum hópi.", "≥: some team has not given the figure."],
  notReleased: [(n: number) => `Ekki útskráðir: ${n}`, (n) => `Not released: ${n}`],
  none: ["Engar bjargir eru skráðar.", "No resources are registered."],
  arrived: ["Á MÓT, laus", "At MÓT, free"],
  sendTo: ["Senda á svæði", "Assign to an area"],
  release: ["Útskrá", "Release"],
  asOf: [
    (time: string) => `Þessi sími frétti síðast frá öðrum ${time}`,
    (time) => `This phone last heard from others at ${time}`,
  ],
});

export const statusNames = defineTexts({
  waiting: ["Bíður á MÓT", "Waiting at MÓT"],
  en_route: ["Á leiðinni", "On the way"],
  assigned: ["Í verkefni", "Assigned"],
  released: ["Útskráð", "Released"],
});

export const kindNames = defineTexts({
  ambulance: ["Sjúkrabíll", "Ambulance"],
  fire: ["Slökkvilið", "Fire service"],
  police: ["Lögregla", "Police"],
  rescue: ["Björgunarsveit", "Rescue team"],
  medical: ["Heilbrigðisstarfsfólk", "Medical staff"],
  bus: ["Rúta", "Bus"],
  other: ["Annað", "Other"],
});
