import { defineTexts } from "../../i18n/language.ts";

export const notifications = defineTexts({
  turnOn: ["Kveikja á tilkynningum", "Turn notifications on"],
  turnOff: ["Slökkva á tilkynningum", "Turn notifications off"],
  offer: ["svo útkall berist símanum", "to be alerted to a call-out"],
  notNow: ["Ekki núna", "Not now"],
  notOn: ["Tilkynningar berast ekki. Hvers vegna?", "No notifications here. Why?"],
  retry: ["Reyna aftur", "Try again"],
  test: ["Senda prófun í þennan síma", "Send a test to this phone"],
  testSent: [
    "Prófunin er á leiðinni. Birtist hún ekki innan mínútu skaltu athuga stillingar símans.",
    "The test is on its way. If it does not show within a minute, check the phone's settings.",
  ],
  testLost: [
    "Þjónninn nær ekki til símans. Slökktu á tilkynningum og kveiktu aftur.",
    "The server cannot reach this phone. Turn notifications off and on again.",
  ],
  purpose: [
    "Síminn lætur vita þegar þín eining er boðuð, þegar stig breytist, þegar skilaboð berast og við afboðun. Ósvarað útkall er ítrekað þrisvar, á þriggja mínútna fresti.",
    "The phone tells you when your unit is called out, when the level changes, when a message comes and at stand-down. An unanswered call-out is repeated three times, three minutes apart.",
  ],
  caution: [
    "Tilkynningar geta tafist og heyrast ekki ef síminn er á hljóðlausri stillingu. Þær koma ekki í stað boða frá 112.",
    "Notifications can be late, and make no sound on a silenced phone. They do not replace the call-out from 112.",
  ],
});

export const pushTitles = defineTexts({
  on: ["Kveikt er á tilkynningum", "Notifications are on"],
  off: ["Slökkt er á tilkynningum", "Notifications are off"],
  working: ["Tengist…", "Connecting…"],
  unconfirmed: ["Óvíst er að tilkynningar berist", "Notifications are not confirmed"],
  failed: ["Ekki tókst að kveikja á tilkynningum", "Notifications could not be turned on"],
  blocked: ["Lokað er á tilkynningar", "Notifications are blocked"],
  install: ["Settu Gátlista fyrst á heimaskjáinn", "First add Gátlisti to the Home Screen"],
  insecure: ["Tilkynningar virka ekki á þessari slóð", "Notifications cannot work at this address"],
  unsupported: ["Vafrinn styður ekki tilkynningar", "This browser has no notifications"],
});

export const pushAdvice = defineTexts({
  on: ["", ""],
  off: ["", ""],
  working: ["", ""],
  unconfirmed: [
    "Ekki náðist samband til að staðfesta það. Reynt verður aftur þegar samband næst.",
    "There was no contact to confirm it. The phone tries again when there is.",
  ],
  failed: [
    "Tilkynningar virka ekki í huliðsglugga, og sumir vafrar loka á þær.",
    "They do not work in a private window, and some browsers shut them out.",
  ],
  blocked: [
    "Leyfðu tilkynningar frá Gátlista í stillingum símans eða vafrans og opnaðu hann svo aftur.",
    "Allow notifications from Gátlisti in the phone's or the browser's settings, then open it again.",
  ],
  install: [
    "Á iPhone og iPad berast tilkynningar aðeins þannig. Veldu Deila (Share) og svo „Add to Home Screen“. Opnaðu Gátlista af heimaskjánum og sláðu kóðann inn þar.",
    "An iPhone or iPad gets notifications only that way. Choose Share, then “Add to Home Screen”. Open Gátlisti from the Home Screen and enter the code there.",
  ],
  insecure: [
    "Slóðin er ódulkóðuð. Biddu umsjónarmann um slóð sem byrjar á https.",
    "The address is not encrypted. Ask an admin for one that starts with https.",
  ],
  unsupported: [
    "Notaðu Chrome eða Firefox á Android. iPhone þarf iOS 16.4 eða nýrra.",
    "Use Chrome or Firefox on Android. An iPhone needs iOS 16.4 or later.",
  ],
});
