name:
  is: Aðgerðastjórn á Keflavíkurflugvelli
  en: District command at Keflavík airport
section: 8.4
talk_group: Av_SN_1
talk_groups:
  - use: Av_uppk_1
    condition:
      is: í samskiptum við SST
      en: with SST
  - use: KEF-Crash
    condition:
      is: í samskiptum við turninn, JRCC, OAC og SST
      en: with the tower, JRCC, OAC and SST
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
takes_up: [ast, media]

duties:
  monitor:
    is: Vakta stöðuna og vera viðbúin að opna aðgerðastjórnstöð
    en: Watch developments, ready to open the command centre
  tell-tower-present:
    is: Láta turninn vita, komi AST saman
    en: Tell the tower if AST has assembled
    if_applicable: yes
  open-centre:
    is: Opna aðgerðastjórnstöðina
    en: Open the command centre
  tell-tower-active:
    is: Láta turninn vita að AST hafi tekið til starfa
    en: Tell the tower that AST is active
  lead:
    is: Stýra aðgerðum og samræma þær (§5.2–5.3)
    en: Direct and coordinate the operation (§5.2–5.3)
  radio-vst:
    is: Ná sambandi við VST á Av_SN_1
    en: Reach VST on Av_SN_1
  radio-sst:
    is: Ná sambandi við SST á Av_uppk_1
    en: Reach SST on Av_uppk_1
  radio-tower:
    is: Ná sambandi við turninn, JRCC, OAC og SST á KEF-Crash
    en: Reach the tower, JRCC, OAC and SST on KEF-Crash
  channel-16:
    is: Nota VHF-skiparás 16 fyrst um sinn fyrir önnur samskipti á sjó
    en: Start other traffic about the sea operation on marine VHF channel 16

lists:
  - levels: [uncertainty]
    do: [monitor, tell-tower-present]
  - levels: [alert]
    do: [open-centre, tell-tower-active, radio-vst, radio-sst, radio-tower]
  - levels: [emergency]
    do: [open-centre, radio-vst, radio-sst, radio-tower, lead]
    note:
      is: Stjórnstöðin er opnuð án tafar.
      en: The command centre opens without delay.
  - levels: [emergency-sea]
    do: [open-centre]
    note:
      is: Stjórnstöðin er opnuð án tafar.
      en: The command centre opens without delay.
    conflict:
      is: Í §7.5.2 situr AST í Skógarhlíð við slys á sjó en §8.4 lætur virkja aðgerðastjórnstöð eins og við slys á landi (Fálkavöllur 19).
      en: §7.5.2 seats AST at Skógarhlíð for a crash at sea, but §8.4 has the command centre activated as on land (Fálkavöllur 19).
  - levels: [emergency-sea]
    do: [radio-vst, radio-sst, radio-tower, channel-16, lead]
