import { defineTexts } from "../../i18n/language.ts";

export const answers = defineTexts({
  howMany: ["Hve mörg eruð þið?", "How many are you?"],
  fewer: ["Færri", "Fewer"],
  more: ["Fleiri", "More"],
  when: ["Komin á staðinn eftir", "There in"],
  withdraw: ["Afturkalla svarið", "Withdraw the answer"],
  by: [
    (name: string, time: string) => `${name} svaraði ${time}`,
    (name, time) => `${name} answered at ${time}`,
  ],
  relayedBy: [
    (name: string, time: string) => `${name} skráði svarið ${time}`,
    (name, time) => `${name} noted the answer at ${time}`,
  ],
  noIncident: ["Ekkert útkall er í gangi.", "There is no call-out."],
  fetching: ["Sæki svör…", "Fetching the answers…"],
  asOf: [(time: string) => `Staðan kl. ${time}`, (time) => `As of ${time}`],
  old: [(age: string) => `Sótt fyrir ${age}`, (age) => `Fetched ${age} ago.`],
  over: ["afboðað", "stood down"],
  notCalled: ["ekki boðuð", "not called"],
  note: ["Skrá svar", "Note an answer"],
  differs: ["Svörum ber ekki saman", "The answers differ"],
  sentMeans: [
    "Tilkynning er farin, en óvíst er að hún hafi borist.",
    "A notification has gone out. It may not have arrived.",
  ],
  notReachedMeans: [
    "Ekki er vitað til að boðin hafi náð til þeirra í Gátlista. Notið talstöð eða síma.",
    "Gátlisti is not known to have reached them. Use the radio or the phone.",
  ],
});

export const stateNames = defineTexts({
  not_reached: ["Ekki náðst í", "Not reached"],
  sent: ["Sent", "Sent"],
  seen: ["Séð", "Seen"],
  answered: ["Svarað", "Answered"],
});

export const reasonNames = defineTexts({
  no_phones: ["Enginn sími er skráður", "No phone is enrolled"],
  no_notifications: ["Slökkt er á tilkynningum", "Notifications are off"],
  not_sent: ["Engin tilkynning var send", "No notification was sent"],
  sending: ["Verið er að reyna að senda", "Trying to send"],
  failed: ["Sending mistókst", "Sending failed"],
});
