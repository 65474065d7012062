name:
  is: Umdæmislæknir sóttvarna
  en: District epidemiologist
section: 3.6
takes_up: [ast]

duties:
  join-ast:
    is: Taka sæti í AST
    en: Take your seat in AST
    if_applicable: yes
  disease-control:
    is: Vinna að sóttvörnum með sóttvarnalækni
    en: Work on disease control with the chief epidemiologist
    if_applicable: yes
  police-help:
    is: Fá aðstoð lögreglu við sóttvarnir
    en: Get police help with disease control
    if_applicable: yes
  activate-plans:
    is: Virkja sameiginlegar áætlanir sóttvarnalæknis og ríkislögreglustjóra, í samráði við sóttvarnalækni
    en: Activate the plans that the chief epidemiologist shares with the national police commissioner, in consultation with the chief epidemiologist
    if_applicable: yes
    each_level: yes

lists:
  - note:
      is: Á við um sjúkdóma sem sóttvarnalög ná til. Húnaþing vestra heyrir undir umdæmislækni HVE.
      en: Applies to diseases covered by the communicable diseases act. Húnaþing vestra comes under the district epidemiologist of HVE.
    do: [activate-plans, join-ast, disease-control, police-help]
