<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Colourist</name>
    <message>
        <source>Voltage</source>
        <translation>Tension</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>No ratings: flow</source>
        <translation>Sans limites&#xa0;: transit</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Taux de charge</translation>
    </message>
    <message>
        <source>No rating</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source>Voltage against the baseline</source>
        <translation>Tension&#xa0;: écart à la référence</translation>
    </message>
    <message>
        <source>Feeder, by its first bus</source>
        <translation>Départ, par son premier JdB</translation>
    </message>
    <message>
        <source>Main line</source>
        <translation>Artère principale</translation>
    </message>
    <message>
        <source>Lateral</source>
        <translation>Dérivation</translation>
    </message>
    <message>
        <source>Sub-lateral</source>
        <translation>Sous-dérivation</translation>
    </message>
    <message>
        <source>Minor line</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Deeper</source>
        <translation>Au-delà</translation>
    </message>
    <message>
        <source>Kind of line</source>
        <translation>Type de ligne</translation>
    </message>
    <message>
        <source>Not supplied</source>
        <translation>Non alimenté</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Study result</source>
        <translation>Résultat d’étude</translation>
    </message>
    <message>
        <source>Voltage level</source>
        <translation>Niveau de tension</translation>
    </message>
    <message>
        <source>Voltage, worst phase</source>
        <translation>Tension, pire phase</translation>
    </message>
    <message>
        <source>Voltage of phase %1</source>
        <translation>Tension de la phase %1</translation>
    </message>
    <message>
        <source>No phase %1</source>
        <translation>Pas de phase %1</translation>
    </message>
    <message>
        <source>Voltage unbalance</source>
        <translation>Déséquilibre de tension</translation>
    </message>
    <message>
        <source>Fewer than three phases</source>
        <translation>Moins de trois phases</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phases</translation>
    </message>
    <message>
        <source>Two</source>
        <translation>Deux</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Les trois</translation>
    </message>
    <message>
        <source>Phase %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Phasing</source>
        <translation>Répartition des phases</translation>
    </message>
    <message>
        <source>Unbalance</source>
        <translation>Déséquilibre</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message>
        <source>Open switch %1</source>
        <translation>Ouvrir l’interrupteur %1</translation>
    </message>
    <message>
        <source>Close switch %1</source>
        <translation>Fermer l’interrupteur %1</translation>
    </message>
    <message>
        <source>Operate switches</source>
        <translation>Manœuvrer les interrupteurs</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Faire pivoter</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Aligner</translation>
    </message>
    <message>
        <source>The clipboard holds no part of a network.</source>
        <translation>Le presse-papiers ne contient aucune partie de réseau.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export picture</source>
        <translation>Exporter l’image</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Image PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dessin SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Series resistance</source>
        <translation>Résistance série</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Series reactance</source>
        <translation>Réactance série</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Total charging susceptance</source>
        <translation>Susceptance transversale totale</translation>
    </message>
    <message>
        <source>Conductor</source>
        <translation>Conducteur</translation>
    </message>
    <message>
        <source>Own values</source>
        <translation>Valeurs saisies</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>non précisée</translation>
    </message>
    <message>
        <source>With a conductor, the impedance follows the length.</source>
        <translation>Avec un conducteur, l’impédance suit la longueur.</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Puissance assignée</translation>
    </message>
    <message>
        <source>Changing it keeps the short-circuit voltage, so the impedance follows.</source>
        <translation>La modifier conserve la tension de court-circuit&#xa0;: l’impédance suit.</translation>
    </message>
    <message>
        <source>Short-circuit voltage</source>
        <translation>Tension de court-circuit</translation>
    </message>
    <message>
        <source>Load losses</source>
        <translation>Pertes en charge</translation>
    </message>
    <message>
        <source>Copper losses at rated power</source>
        <translation>Pertes cuivre à la puissance assignée</translation>
    </message>
    <message>
        <source>Tap ratio</source>
        <translation>Rapport de prise</translation>
    </message>
    <message>
        <source>On the “from” side. Below 1 raises the voltage of the other side.</source>
        <translation>Du côté «&#xa0;De&#xa0;». En dessous de 1, la tension de l’autre côté monte.</translation>
    </message>
    <message>
        <source>Phase shift</source>
        <translation>Déphasage</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Typed here, the rating limits current.</source>
        <translation>Saisie ici, la limite porte sur le courant.</translation>
    </message>
    <message>
        <source>Typed here, the rating limits apparent power. The impedance stays as it is.</source>
        <translation>Saisie ici, la limite porte sur la puissance apparente. L’impédance ne change pas.</translation>
    </message>
    <message>
        <source>From bus</source>
        <translation>Du JdB</translation>
    </message>
    <message>
        <source>To bus</source>
        <translation>Vers le JdB</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Has a switch</source>
        <translation>Avec interrupteur</translation>
    </message>
    <message>
        <source>Switch is locked</source>
        <translation>Interrupteur verrouillé</translation>
    </message>
    <message>
        <source>Neither a click nor an optimiser moves a locked switch.</source>
        <translation>Ni un clic ni un optimiseur ne manœuvre un interrupteur verrouillé.</translation>
    </message>
    <message>
        <source>In per unit</source>
        <translation>En valeurs réduites</translation>
    </message>
    <message>
        <source>Angle limits</source>
        <translation>Limites d’angle</translation>
    </message>
    <message>
        <source>Least angle</source>
        <translation>Angle min.</translation>
    </message>
    <message>
        <source>Most angle</source>
        <translation>Angle max.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Jeu de barres</translation>
    </message>
    <message>
        <source>Load P</source>
        <translation>Charge P</translation>
    </message>
    <message>
        <source>Load Q</source>
        <translation>Charge Q</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominale</translation>
    </message>
    <message>
        <source>The line-to-line voltage. Buses joined by lines change together.</source>
        <translation>La tension entre phases. Les jeux de barres reliés par des lignes changent ensemble.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite basse</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite haute</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>En service</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Base power</source>
        <translation>Puissance de base</translation>
    </message>
    <message>
        <source>What per-unit values refer to. Changing it restates them, and changes no result.</source>
        <translation>La base des valeurs réduites. La modifier les recalcule, sans changer aucun résultat.</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>Profil de charge</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constant</translation>
    </message>
    <message>
        <source>DG profile</source>
        <translation>Profil des PD</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Source of the data</source>
        <translation>Origine des données</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Constant power</source>
        <translation>Puissance constante</translation>
    </message>
    <message>
        <source>Constant current</source>
        <translation>Courant constant</translation>
    </message>
    <message>
        <source>Constant impedance</source>
        <translation>Impédance constante</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiel</translation>
    </message>
    <message>
        <source>How the load changes with voltage</source>
        <translation>La façon dont la charge varie avec la tension</translation>
    </message>
    <message>
        <source>Exponent of P</source>
        <translation>Exposant de P</translation>
    </message>
    <message>
        <source>Exponent of Q</source>
        <translation>Exposant de Q</translation>
    </message>
    <message>
        <source>Response to price</source>
        <translation>Réponse au prix</translation>
    </message>
    <message>
        <source>Bids in the market</source>
        <translation>Participe au marché</translation>
    </message>
    <message>
        <source>Least P</source>
        <translation>P min.</translation>
    </message>
    <message>
        <source>Most P</source>
        <translation>P max.</translation>
    </message>
    <message>
        <source>Benefit of P</source>
        <translation>Utilité en P</translation>
    </message>
    <message>
        <source>Benefit of P²</source>
        <translation>Utilité en P²</translation>
    </message>
    <message>
        <source>In $/h, with P in MW</source>
        <translation>En $/h, P étant en MW</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Apparent power. Changing it keeps the power factor.</source>
        <translation>Puissance apparente. La modifier conserve le facteur de puissance.</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>cos φ</translation>
    </message>
    <message>
        <source>Negative if leading. Changing it keeps the apparent power.</source>
        <translation>Négatif si la charge est capacitive. Le modifier conserve la puissance apparente.</translation>
    </message>
    <message>
        <source>Full output</source>
        <translation>Pleine puissance</translation>
    </message>
    <message>
        <source>Running at</source>
        <translation>Fonctionne à</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Quelconque</translation>
    </message>
    <message>
        <source>Photovoltaic</source>
        <translation>Photovoltaïque</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Éolien</translation>
    </message>
    <message>
        <source>Reactive power</source>
        <translation>Puissance réactive</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixe</translation>
    </message>
    <message>
        <source>By power factor</source>
        <translation>Selon le cos φ</translation>
    </message>
    <message>
        <source>Holds voltage</source>
        <translation>Tient la tension</translation>
    </message>
    <message>
        <source>Induction machine</source>
        <translation>Machine asynchrone</translation>
    </message>
    <message>
        <source>Negative if absorbed</source>
        <translation>Négative si elle est absorbée</translation>
    </message>
    <message>
        <source>Negative if it absorbs reactive power</source>
        <translation>Négatif si l’unité absorbe du réactif</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>It absorbs q0 + q1 p + q2 p² times its full output, when running at a share p of it.</source>
        <translation>À une fraction p de sa pleine puissance, elle absorbe q0 + q1 p + q2 p² fois celle-ci.</translation>
    </message>
    <message>
        <source>Power curve</source>
        <translation>Courbe de puissance</translation>
    </message>
    <message>
        <source>Cut-in speed</source>
        <translation>Vent de démarrage</translation>
    </message>
    <message>
        <source>Rated speed</source>
        <translation>Vent nominal</translation>
    </message>
    <message>
        <source>Cut-out speed</source>
        <translation>Vent de coupure</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Supplied at nominal voltage. Negative for a reactor.</source>
        <translation>Fournie à la tension nominale. Négative pour une inductance.</translation>
    </message>
    <message>
        <source>Consumes</source>
        <translation>Consomme</translation>
    </message>
    <message>
        <source>Same kvar at any voltage</source>
        <translation>Mêmes kvar à toute tension</translation>
    </message>
    <message>
        <source>Many papers assume so. A real capacitor&apos;s output follows the square of the voltage.</source>
        <translation>Bien des articles le supposent. La puissance d’un vrai condensateur suit le carré de la tension.</translation>
    </message>
    <message>
        <source>Fuel cost</source>
        <translation>Coût du combustible</translation>
    </message>
    <message>
        <source>Cost curve</source>
        <translation>Courbe de coût</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynomiale</translation>
    </message>
    <message>
        <source>Piecewise linear</source>
        <translation>Linéaire par morceaux</translation>
    </message>
    <message>
        <source>The cost in $/h is the sum of these terms, with P in MW.</source>
        <translation>Le coût en $/h est la somme de ces termes, P étant en MW.</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Coût fixe</translation>
    </message>
    <message>
        <source>Cost of P</source>
        <translation>Coût en P</translation>
    </message>
    <message>
        <source>Cost of P²</source>
        <translation>Coût en P²</translation>
    </message>
    <message>
        <source>Cost of P³</source>
        <translation>Coût en P³</translation>
    </message>
    <message>
        <source>Points, one to a line: MW; $/h</source>
        <translation>Un point par ligne&#xa0;: MW&#xa0;; $/h</translation>
    </message>
    <message>
        <source>NOx emission</source>
        <translation>Émissions de NOx</translation>
    </message>
    <message>
        <source>Has an emission curve</source>
        <translation>A une courbe d’émission</translation>
    </message>
    <message>
        <source>NOx in t/h is a + b P + c P² + d exp(e P), with P in MW.</source>
        <translation>Les NOx en t/h valent a + b P + c P² + d exp(e P), P étant en MW.</translation>
    </message>
    <message>
        <source>Commitment</source>
        <translation>Engagement</translation>
    </message>
    <message>
        <source>Has commitment data</source>
        <translation>A des données d’engagement</translation>
    </message>
    <message>
        <source>Least when on</source>
        <translation>Min. en marche</translation>
    </message>
    <message>
        <source>Most when on</source>
        <translation>Max. en marche</translation>
    </message>
    <message>
        <source>Hot start</source>
        <translation>Démarrage à chaud</translation>
    </message>
    <message>
        <source>Extra if cold</source>
        <translation>Surcoût à froid</translation>
    </message>
    <message>
        <source>Cooling time</source>
        <translation>Refroidissement</translation>
    </message>
    <message>
        <source>Least time on</source>
        <translation>Marche minimale</translation>
    </message>
    <message>
        <source>Least time off</source>
        <translation>Arrêt minimal</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>État initial</translation>
    </message>
    <message>
        <source>Hours already on when the day starts; negative for hours off</source>
        <translation>Heures de marche au début de la journée&#xa0;; négatif pour des heures d’arrêt</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Source (slack)</source>
        <translation>Source (bilan)</translation>
    </message>
    <message>
        <source>Holds voltage (PV)</source>
        <translation>Tient la tension (PV)</translation>
    </message>
    <message>
        <source>Fixed output (PQ)</source>
        <translation>Puissance fixe (PQ)</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>The network&apos;s</source>
        <translation>Celui du réseau</translation>
    </message>
    <message>
        <source>Least Q</source>
        <translation>Q min.</translation>
    </message>
    <message>
        <source>Most Q</source>
        <translation>Q max.</translation>
    </message>
    <message>
        <source>each bus&apos;s own</source>
        <translation>selon le JdB</translation>
    </message>
    <message>
        <source>Sets the voltage limit of every bus without a source.</source>
        <translation>Fixe la limite de tension de tous les jeux de barres sans source.</translation>
    </message>
    <message>
        <source>Both ends</source>
        <translation>Les deux bouts</translation>
    </message>
    <message>
        <source>The “from” end</source>
        <translation>L’origine</translation>
    </message>
    <message>
        <source>The “to” end</source>
        <translation>L’arrivée</translation>
    </message>
    <message>
        <source>Ends and circuits</source>
        <translation>Extrémités et circuits</translation>
    </message>
    <message>
        <source>Switch at</source>
        <translation>Interrupteur à</translation>
    </message>
    <message>
        <source>Opens at</source>
        <translation>S’ouvre à</translation>
    </message>
    <message>
        <source>Open at one end, it stays live from the other.</source>
        <translation>Ouverte à un seul bout, elle reste sous tension par l’autre.</translation>
    </message>
    <message>
        <source>“From” switch</source>
        <translation>Interr. d’origine</translation>
    </message>
    <message>
        <source>Its name</source>
        <translation>Son nom</translation>
    </message>
    <message>
        <source>“To” switch</source>
        <translation>Interr. d’arrivée</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>Circuits</translation>
    </message>
    <message>
        <source>Alike and in parallel. The impedance and the rating above are those of one.</source>
        <translation>Identiques et en parallèle. L’impédance et la limite ci-dessus sont celles d’un seul.</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Total conductance to earth</source>
        <translation>Conductance totale à la terre</translation>
    </message>
    <message>
        <source>In the unit that the network&apos;s inspector names. In degrees, east is the longitude.</source>
        <translation>Dans l’unité indiquée dans l’inspecteur du réseau. En degrés, l’est est la longitude.</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Est</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>Watches branch</source>
        <translation>Branche surveillée</translation>
    </message>
    <message>
        <source>its supply</source>
        <translation>son arrivée</translation>
    </message>
    <message>
        <source>It supplies reactive power at a low voltage and absorbs it at a high one, up to these shares of its full output.</source>
        <translation>Elle fournit du réactif à tension basse et en absorbe à tension haute, jusqu’à ces parts de sa pleine puissance.</translation>
    </message>
    <message>
        <source>Supplies at most</source>
        <translation>Fournit au plus</translation>
    </message>
    <message>
        <source>Absorbs at most</source>
        <translation>Absorbe au plus</translation>
    </message>
    <message>
        <source>Volt-watt curve</source>
        <translation>Loi P(U)</translation>
    </message>
    <message>
        <source>Curtails at a high voltage</source>
        <translation>Écrête à tension haute</translation>
    </message>
    <message>
        <source>Full output up to</source>
        <translation>Pleine puissance jusqu’à</translation>
    </message>
    <message>
        <source>Least output from</source>
        <translation>Minimum à partir de</translation>
    </message>
    <message>
        <source>Least output</source>
        <translation>Puissance minimale</translation>
    </message>
    <message>
        <source>Steps and control</source>
        <translation>Gradins et commande</translation>
    </message>
    <message>
        <source>Switched in steps</source>
        <translation>Manœuvré par gradins</translation>
    </message>
    <message>
        <source>Its size is then that of all the steps together.</source>
        <translation>Sa taille est alors celle de tous les gradins ensemble.</translation>
    </message>
    <message>
        <source>Steps in</source>
        <translation>Gradins enclenchés</translation>
    </message>
    <message>
        <source>Switched</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Manuelle</translation>
    </message>
    <message>
        <source>By voltage</source>
        <translation>En tension</translation>
    </message>
    <message>
        <source>By reactive power</source>
        <translation>En réactif</translation>
    </message>
    <message>
        <source>Raises below</source>
        <translation>Relève sous</translation>
    </message>
    <message>
        <source>Lowers above</source>
        <translation>Abaisse au-dessus de</translation>
    </message>
    <message>
        <source>Supplies more above</source>
        <translation>Fournit plus au-dessus de</translation>
    </message>
    <message>
        <source>Supplies less below</source>
        <translation>Fournit moins sous</translation>
    </message>
    <message>
        <source>Position is locked</source>
        <translation>Position verrouillée</translation>
    </message>
    <message>
        <source>Tapped winding</source>
        <translation>Enroulement à prises</translation>
    </message>
    <message>
        <source>Of that winding&apos;s rated voltage</source>
        <translation>De la tension assignée de cet enroulement</translation>
    </message>
    <message>
        <source>Lowest position</source>
        <translation>Position la plus basse</translation>
    </message>
    <message>
        <source>Highest position</source>
        <translation>Position la plus haute</translation>
    </message>
    <message>
        <source>Neutral position</source>
        <translation>Position neutre</translation>
    </message>
    <message>
        <source>Angle of a step</source>
        <translation>Angle d’un échelon</translation>
    </message>
    <message>
        <source>Shifts the phase only</source>
        <translation>Déphase seulement</translation>
    </message>
    <message>
        <source>Regulates on load</source>
        <translation>Règle en charge</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Bande morte</translation>
    </message>
    <message>
        <source>Its whole width, half on each side of the set-point. It should be wider than a step.</source>
        <translation>Sa largeur totale, moitié de chaque côté de la consigne. Elle doit dépasser un échelon.</translation>
    </message>
    <message>
        <source>Regulates</source>
        <translation>Côté réglé</translation>
    </message>
    <message>
        <source>Line-drop compensation: it holds the voltage beyond this impedance, on the side that it regulates.</source>
        <translation>Compoundage&#xa0;: il tient la tension au-delà de cette impédance, du côté qu’il règle.</translation>
    </message>
    <message>
        <source>Compensation R</source>
        <translation>Compoundage R</translation>
    </message>
    <message>
        <source>Compensation X</source>
        <translation>Compoundage X</translation>
    </message>
    <message>
        <source>Mixed model (ZIP)</source>
        <translation>Modèle mixte (ZIP)</translation>
    </message>
    <message>
        <source>Partly impedance and current</source>
        <translation>En partie impédance et courant</translation>
    </message>
    <message>
        <source>The rest follows the model above.</source>
        <translation>Le reste suit le modèle ci-dessus.</translation>
    </message>
    <message>
        <source>P as impedance</source>
        <translation>P en impédance</translation>
    </message>
    <message>
        <source>P as current</source>
        <translation>P en courant</translation>
    </message>
    <message>
        <source>Q as impedance</source>
        <translation>Q en impédance</translation>
    </message>
    <message>
        <source>Q as current</source>
        <translation>Q en courant</translation>
    </message>
    <message>
        <source>Volt-var curve</source>
        <translation>Loi Q(U)</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Réseau amont</translation>
    </message>
    <message>
        <source>Short-circuit power</source>
        <translation>Puissance de court-circuit</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinie</translation>
    </message>
    <message>
        <source>It holds its voltage behind this impedance, so that its bus sags under load.</source>
        <translation>Elle tient sa tension derrière cette impédance, si bien que son jeu de barres fléchit en charge.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Coordinates in</source>
        <translation>Coordonnées en</translation>
    </message>
    <message>
        <source>No known unit</source>
        <translation>Unité inconnue</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Degrés</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilomètres</translation>
    </message>
    <message>
        <source>Picture&apos;s west edge</source>
        <translation>Bord ouest de l’image</translation>
    </message>
    <message>
        <source>Picture&apos;s east edge</source>
        <translation>Bord est de l’image</translation>
    </message>
    <message>
        <source>Picture&apos;s south edge</source>
        <translation>Bord sud de l’image</translation>
    </message>
    <message>
        <source>Picture&apos;s north edge</source>
        <translation>Bord nord de l’image</translation>
    </message>
    <message>
        <source>Picture&apos;s opacity</source>
        <translation>Opacité de l’image</translation>
    </message>
    <message>
        <source>Controls act</source>
        <translation>Automatismes actifs</translation>
    </message>
    <message>
        <source>Whether tap changers, switched banks and inverters&apos; curves act.</source>
        <translation>Indique si les régleurs en charge, les gradins et les lois des onduleurs agissent.</translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <translation>%1, limite haute</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <translation>%1, limite basse</translation>
    </message>
    <message>
        <source>First winding</source>
        <translation>Primaire</translation>
    </message>
    <message>
        <source>Second winding</source>
        <translation>Secondaire</translation>
    </message>
    <message>
        <source>Third winding</source>
        <translation>Tertiaire</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Vector group</source>
        <translation>Couplage</translation>
    </message>
    <message>
        <source>Such as Dyn11. Its hours set the phase shift.</source>
        <translation>Par exemple Dyn11. Son indice horaire fixe le déphasage.</translation>
    </message>
    <message>
        <source>Between the first two windings, at the smaller of their ratings</source>
        <translation>Entre primaire et secondaire, à la plus petite de leurs puissances</translation>
    </message>
    <message>
        <source>No-load loss</source>
        <translation>Pertes à vide</translation>
    </message>
    <message>
        <source>No-load current</source>
        <translation>Courant à vide</translation>
    </message>
    <message>
        <source>Second&apos;s power</source>
        <translation>Puissance du secondaire</translation>
    </message>
    <message>
        <source>Third&apos;s power</source>
        <translation>Puissance du tertiaire</translation>
    </message>
    <message>
        <source>Short circuit, 1–3</source>
        <translation>Court-circuit, 1–3</translation>
    </message>
    <message>
        <source>Load losses, 1–3</source>
        <translation>Pertes en charge, 1–3</translation>
    </message>
    <message>
        <source>Short circuit, 2–3</source>
        <translation>Court-circuit, 2–3</translation>
    </message>
    <message>
        <source>Load losses, 2–3</source>
        <translation>Pertes en charge, 2–3</translation>
    </message>
    <message>
        <source>Has a tap changer</source>
        <translation>Avec changeur de prises</translation>
    </message>
    <message>
        <source>The “from” side</source>
        <translation>L’origine</translation>
    </message>
    <message>
        <source>The “to” side</source>
        <translation>L’arrivée</translation>
    </message>
    <message>
        <source>Tap changer</source>
        <translation>Changeur de prises</translation>
    </message>
    <message>
        <source>Windings and core</source>
        <translation>Enroulements et noyau</translation>
    </message>
    <message>
        <source>“From” winding</source>
        <translation>Enroulement d’origine</translation>
    </message>
    <message>
        <source>“To” winding</source>
        <translation>Enroulement d’arrivée</translation>
    </message>
    <message>
        <source>First bus</source>
        <translation>JdB primaire</translation>
    </message>
    <message>
        <source>Second bus</source>
        <translation>JdB secondaire</translation>
    </message>
    <message>
        <source>Third bus</source>
        <translation>JdB tertiaire</translation>
    </message>
    <message>
        <source>First winding is closed</source>
        <translation>Primaire fermé</translation>
    </message>
    <message>
        <source>Second winding is closed</source>
        <translation>Secondaire fermé</translation>
    </message>
    <message>
        <source>Third winding is closed</source>
        <translation>Tertiaire fermé</translation>
    </message>
    <message>
        <source>At the star point</source>
        <translation>Au point étoile</translation>
    </message>
    <message>
        <source>Nameplate</source>
        <translation>Plaque signalétique</translation>
    </message>
    <message>
        <source>Second&apos;s shift</source>
        <translation>Déphasage du secondaire</translation>
    </message>
    <message>
        <source>Third&apos;s shift</source>
        <translation>Déphasage du tertiaire</translation>
    </message>
    <message>
        <source>No-load loss in</source>
        <translation>Pertes à vide au</translation>
    </message>
    <message>
        <source>Has a third winding</source>
        <translation>Avec tertiaire</translation>
    </message>
    <message>
        <source>Number of steps</source>
        <translation>Nombre de gradins</translation>
    </message>
    <message>
        <source>Size of a step</source>
        <translation>Échelon</translation>
    </message>
    <message>
        <source>Supplies all below</source>
        <translation>Fourniture max. sous</translation>
    </message>
    <message>
        <source>Dead band from</source>
        <translation>Début de bande morte</translation>
    </message>
    <message>
        <source>Dead band up to</source>
        <translation>Fin de bande morte</translation>
    </message>
    <message>
        <source>Absorbs all above</source>
        <translation>Absorption max. dès</translation>
    </message>
    <message>
        <source>May carry</source>
        <translation>Peut transiter</translation>
    </message>
    <message>
        <source>Its position before any control acts</source>
        <translation>Sa position avant toute action de la régulation</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Position initiale</translation>
    </message>
    <message>
        <source>May be curtailed</source>
        <translation>Peut être écrêtée</translation>
    </message>
    <message>
        <source>Through time, it is cut back as far as it takes to keep the limits.</source>
        <translation>Dans le temps, sa puissance est réduite autant qu’il le faut pour tenir les limites.</translation>
    </message>
    <message>
        <source>Through the year</source>
        <translation>Sur l’année</translation>
    </message>
    <message>
        <source>Kind of load</source>
        <translation>Type de charge</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mixte</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Résidentiel</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>Tertiaire</translation>
    </message>
    <message>
        <source>Industrial</source>
        <translation>Industriel</translation>
    </message>
    <message>
        <source>Vehicle charging</source>
        <translation>Recharge de véhicules</translation>
    </message>
    <message>
        <source>Which built-in year it follows, where the network gives it none.</source>
        <translation>L’année intégrée qu’elle suit, si le réseau ne lui en donne pas.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Scheduled to</source>
        <translation>Programmée pour</translation>
    </message>
    <message>
        <source>Keep the limits</source>
        <translation>Tenir les limites</translation>
    </message>
    <message>
        <source>Shave the peak</source>
        <translation>Écrêter la pointe</translation>
    </message>
    <message>
        <source>Follow prices</source>
        <translation>Suivre les prix</translation>
    </message>
    <message>
        <source>Cut the losses</source>
        <translation>Réduire les pertes</translation>
    </message>
    <message>
        <source>Through time. Whatever it is scheduled for, the limits of the network come first.</source>
        <translation>Dans le temps. Quel que soit son programme, les limites du réseau passent d’abord.</translation>
    </message>
    <message>
        <source>At rated values. Negative while it charges.</source>
        <translation>Aux valeurs assignées. Négatif pendant la charge.</translation>
    </message>
    <message>
        <source>Charge and efficiency</source>
        <translation>Charge et rendement</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Least charge</source>
        <translation>Charge minimale</translation>
    </message>
    <message>
        <source>Most charge</source>
        <translation>Charge maximale</translation>
    </message>
    <message>
        <source>First charge</source>
        <translation>Charge initiale</translation>
    </message>
    <message>
        <source>A schedule starts and ends with it.</source>
        <translation>Un programme commence et finit à cette charge.</translation>
    </message>
    <message>
        <source>Year and money</source>
        <translation>Année et monnaie</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>the map&apos;s, or 45</source>
        <translation>carte, ou 45</translation>
    </message>
    <message>
        <source>Of the built-in year. Negative in the south.</source>
        <translation>De l’année intégrée. Négative au sud.</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Première date</translation>
    </message>
    <message>
        <source>When the profiles begin, as 2024-07-01 14:00. If empty, on the first of January.</source>
        <translation>Le début des profils, comme 2024-07-01 14:00. Si elle est vide, le premier janvier.</translation>
    </message>
    <message>
        <source>Prices of energy</source>
        <translation>Prix de l’énergie</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Intégrés</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Monnaie</translation>
    </message>
    <message>
        <source>Only a label: changing it converts nothing.</source>
        <translation>Un simple libellé&#xa0;: le changer ne convertit rien.</translation>
    </message>
    <message>
        <source>Winding %1</source>
        <translation>Enroulement %1</translation>
    </message>
    <message>
        <source>Rated voltage</source>
        <translation>Tension assignée</translation>
    </message>
    <message>
        <source>Line to line or, for a single phase, across the coil</source>
        <translation>Entre phases ou, en monophasé, aux bornes de la bobine</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Couplage</translation>
    </message>
    <message>
        <source>Wye</source>
        <translation>Étoile</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>Triangle</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>One for each phase, and then that of the neutral or of a single coil&apos;s other end</source>
        <translation>Un par phase, puis celui du neutre ou de l’autre extrémité d’une bobine seule</translation>
    </message>
    <message>
        <source>Earthing R</source>
        <translation>R de mise à la terre</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Earthing X</source>
        <translation>X de mise à la terre</translation>
    </message>
    <message>
        <source>Reactances and core</source>
        <translation>Réactances et circuit magnétique</translation>
    </message>
    <message>
        <source>Reactance, %1–%2</source>
        <translation>Réactance, %1–%2</translation>
    </message>
    <message>
        <source>On the rating of the first winding, as are the other percentages</source>
        <translation>Sur la puissance du premier enroulement, comme les autres pourcentages</translation>
    </message>
    <message>
        <source>Magnetising current</source>
        <translation>Courant magnétisant</translation>
    </message>
    <message>
        <source>Lower voltage leads by 30°</source>
        <translation>La tension inférieure avance de 30°</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Its first phase</source>
        <translation>Sa première phase</translation>
    </message>
    <message>
        <source>Its second phase</source>
        <translation>Sa deuxième phase</translation>
    </message>
    <message>
        <source>Its third phase</source>
        <translation>Sa troisième phase</translation>
    </message>
    <message>
        <source>The mean</source>
        <translation>La moyenne</translation>
    </message>
    <message>
        <source>The lowest</source>
        <translation>La plus basse</translation>
    </message>
    <message>
        <source>The highest</source>
        <translation>La plus haute</translation>
    </message>
    <message>
        <source>The controls with the least delay act first.</source>
        <translation>Les régulations les moins temporisées agissent d’abord.</translation>
    </message>
    <message>
        <source>Voltage comes first</source>
        <translation>La tension est prioritaire</translation>
    </message>
    <message>
        <source>Closes after</source>
        <translation>Se ferme après</translation>
    </message>
    <message>
        <source>Opens after</source>
        <translation>S’ouvre après</translation>
    </message>
    <message>
        <source>Discharges for</source>
        <translation>Se décharge pendant</translation>
    </message>
    <message>
        <source>By current</source>
        <translation>Selon le courant</translation>
    </message>
    <message>
        <source>Own voltage at most</source>
        <translation>Tension locale au plus</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Temporisation</translation>
    </message>
    <message>
        <source>Steps at a time</source>
        <translation>Prises à la fois</translation>
    </message>
    <message>
        <source>Senses bus</source>
        <translation>Mesure au jeu de barres</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>le sien</translation>
    </message>
    <message>
        <source>The lower triangle, row by row, for the whole length</source>
        <translation>Le triangle inférieur, ligne par ligne, pour toute la longueur</translation>
    </message>
    <message>
        <source>Of the zero sequence</source>
        <translation>Homopolaire</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phases</translation>
    </message>
    <message>
        <source>All of its bus</source>
        <translation>Toutes celles présentes</translation>
    </message>
    <message>
        <source>Its power is shared equally between them. In a single-phase service, A and B are the two legs.</source>
        <translation>Sa puissance se partage également entre elles. Dans un branchement monophasé, A et B sont les deux demi-phases.</translation>
    </message>
    <message>
        <source>Open delta</source>
        <translation>Triangle ouvert</translation>
    </message>
    <message>
        <source>Nodes and voltage range</source>
        <translation>Nœuds et plage de tension</translation>
    </message>
    <message>
        <source>1, 2 and 3 are the phases, 0 is earth, and any other is a neutral.</source>
        <translation>1, 2 et 3 sont les phases, 0 la terre, et tout autre un neutre.</translation>
    </message>
    <message>
        <source>Returns to node</source>
        <translation>Retour au nœud</translation>
    </message>
    <message>
        <source>earth</source>
        <translation>terre</translation>
    </message>
    <message>
        <source>Rated, across a leg</source>
        <translation>Assignée, par élément</translation>
    </message>
    <message>
        <source>its bus&apos;s</source>
        <translation>la nominale</translation>
    </message>
    <message>
        <source>Outside this range it tends to a constant impedance.</source>
        <translation>Hors de cette plage, le modèle tend vers une impédance constante.</translation>
    </message>
    <message>
        <source>Model holds from</source>
        <translation>Modèle valable dès</translation>
    </message>
    <message>
        <source>Model holds up to</source>
        <translation>Modèle valable jusqu’à</translation>
    </message>
    <message>
        <source>Impedance below</source>
        <translation>Impédance sous</translation>
    </message>
    <message>
        <source>Cuts off below</source>
        <translation>Se coupe sous</translation>
    </message>
    <message>
        <source>Outside the range</source>
        <translation>Hors de la plage</translation>
    </message>
    <message>
        <source>From its edge</source>
        <translation>Depuis sa borne</translation>
    </message>
    <message>
        <source>From rated power</source>
        <translation>Depuis la puissance assignée</translation>
    </message>
    <message>
        <source>Fixed reactance</source>
        <translation>Réactance fixe</translation>
    </message>
    <message>
        <source>A single-phase lateral takes all that lies beyond to its new phase.</source>
        <translation>Une dérivation monophasée entraîne tout son aval sur sa nouvelle phase.</translation>
    </message>
    <message>
        <source>Conductors by phase</source>
        <translation>Conducteurs par phase</translation>
    </message>
    <message>
        <source>“From” nodes</source>
        <translation>Nœuds d’origine</translation>
    </message>
    <message>
        <source>“To” nodes</source>
        <translation>Nœuds d’extrémité</translation>
    </message>
    <message>
        <source>Given by matrices</source>
        <translation>Décrite par des matrices</translation>
    </message>
    <message>
        <source>R0</source>
        <translation>R0</translation>
    </message>
    <message>
        <source>X0</source>
        <translation>X0</translation>
    </message>
    <message>
        <source>B0</source>
        <translation>B0</translation>
    </message>
    <message>
        <source>Open conductors</source>
        <translation>Conducteurs ouverts</translation>
    </message>
    <message>
        <source>Counted from 1 at the “from” end, and on at the other: 2 is a blown fuse in the second conductor.</source>
        <translation>Comptés depuis 1 à l’origine, puis à l’autre extrémité&#xa0;: 2 est un fusible fondu sur le deuxième conducteur.</translation>
    </message>
    <message>
        <source>That of the first winding is the transformer&apos;s, and the others follow it.</source>
        <translation>Celle du premier enroulement est celle du transformateur, et les autres la suivent.</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Through time, this profile gives the share of its steps that is in.</source>
        <translation>Dans le temps, ce profil donne la part de ses gradins en service.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing was saved. The old file is as it was.</source>
        <translation>Rien n’a été enregistré. L’ancien fichier est intact.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
</context>
<context>
    <name>Gesture</name>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Hold Alt to move off the grid. Escape cancels.</source>
        <translation>Maintenez Alt pour quitter la grille. Échap annule.</translation>
    </message>
    <message>
        <source>Move to another bus</source>
        <translation>Changer de jeu de barres</translation>
    </message>
    <message>
        <source>Carry it to another bus and watch the losses. Escape cancels.</source>
        <translation>Amenez l’élément à un autre jeu de barres et observez les pertes. Échap annule.</translation>
    </message>
    <message>
        <source>Move wire</source>
        <translation>Déplacer la liaison</translation>
    </message>
    <message>
        <source>Change size</source>
        <translation>Changer la taille</translation>
    </message>
    <message>
        <source>Drag up for more, down for less. Escape cancels.</source>
        <translation>Glissez vers le haut pour augmenter, vers le bas pour réduire. Échap annule.</translation>
    </message>
    <message>
        <source>Move bend</source>
        <translation>Déplacer le coude</translation>
    </message>
    <message>
        <source>Resize busbar</source>
        <translation>Redimensionner le jeu de barres</translation>
    </message>
    <message>
        <source>Release on a bus to join it, or on empty space for a new bus. Escape cancels.</source>
        <translation>Relâchez sur un jeu de barres pour le relier, ou dans le vide pour en créer un. Échap annule.</translation>
    </message>
    <message>
        <source>Escape cancels.</source>
        <translation>Échap annule.</translation>
    </message>
    <message>
        <source>Reconnect</source>
        <translation>Reconnecter</translation>
    </message>
    <message>
        <source>Release on the bus that this end should join. Escape cancels.</source>
        <translation>Relâchez sur le jeu de barres où raccorder cette extrémité. Échap annule.</translation>
    </message>
    <message>
        <source>Move the background</source>
        <translation>Déplacer le fond</translation>
    </message>
    <message>
        <source>The lower left corner moves the picture, and the upper right one sizes it.</source>
        <translation>Le coin en bas à gauche déplace l’image, et celui en haut à droite la redimensionne.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Wheel</source>
        <translation>Molette</translation>
    </message>
    <message>
        <source>Zoom the diagram or a plot</source>
        <translation>Zoomer sur le schéma ou un graphique</translation>
    </message>
    <message>
        <source>Right or middle drag</source>
        <translation>Glisser, bouton droit ou central</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Click on a switch</source>
        <translation>Clic sur un interrupteur</translation>
    </message>
    <message>
        <source>Open or close it</source>
        <translation>L’ouvrir ou le fermer</translation>
    </message>
    <message>
        <source>Drag on empty space</source>
        <translation>Glisser dans le vide</translation>
    </message>
    <message>
        <source>Select all that is in the box</source>
        <translation>Sélectionner tout le contenu du cadre</translation>
    </message>
    <message>
        <source>Shift + click</source>
        <translation>Maj + clic</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>Ajouter à la sélection</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Double-clic</translation>
    </message>
    <message>
        <source>Edit the element&apos;s values</source>
        <translation>Modifier les valeurs de l’élément</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>Go to the next bus that way</source>
        <translation>Aller au jeu de barres voisin</translation>
    </message>
    <message>
        <source>Shift + arrows</source>
        <translation>Maj + flèches</translation>
    </message>
    <message>
        <source>Select a second bus</source>
        <translation>Sélectionner un second jeu de barres</translation>
    </message>
    <message>
        <source>Ctrl + arrows</source>
        <translation>Ctrl + flèches</translation>
    </message>
    <message>
        <source>Move the selection</source>
        <translation>Déplacer la sélection</translation>
    </message>
    <message>
        <source>Alt + arrows</source>
        <translation>Alt + flèches</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Page suiv., Page préc.</translation>
    </message>
    <message>
        <source>Step through a bus&apos;s equipment and branches</source>
        <translation>Parcourir les équipements et branches d’un JdB</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Use the current tool on the selection</source>
        <translation>Appliquer l’outil actif à la sélection</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Échap</translation>
    </message>
    <message>
        <source>Cancel, or go back to the diagram</source>
        <translation>Annuler, ou revenir au schéma</translation>
    </message>
    <message>
        <source>Menu key</source>
        <translation>Touche Menu</translation>
    </message>
    <message>
        <source>Commands for the selection, a table or a plot</source>
        <translation>Commandes de la sélection, du tableau ou du graphique</translation>
    </message>
    <message>
        <source>Mouse and keyboard</source>
        <translation>Souris et clavier</translation>
    </message>
    <message>
        <source>An editor and analyser for balanced power networks in steady state.</source>
        <translation>Un éditeur et analyseur de réseaux électriques équilibrés en régime permanent.</translation>
    </message>
    <message>
        <source>Its plots are drawn by QCustomPlot, so this program may be passed on only under the GNU General Public License, version 3. It comes with no warranty.</source>
        <translation>Ses graphiques sont tracés par QCustomPlot&#xa0;: ce programme ne peut donc être redistribué que sous la licence publique générale GNU, version 3. Il est fourni sans garantie.</translation>
    </message>
    <message>
        <source>About Luciole</source>
        <translation>À propos de Luciole</translation>
    </message>
</context>
<context>
    <name>ImportOutcome</name>
    <message>
        <source>Faults and notes</source>
        <translation>Erreurs et remarques</translation>
    </message>
    <message>
        <source>Diagram of the network</source>
        <translation>Schéma du réseau</translation>
    </message>
    <message>
        <source>Buses: %1. Branches: %2, of which open: %3.</source>
        <translation>Jeux de barres&#xa0;: %1. Branches&#xa0;: %2, dont ouvertes&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Total load: %1 and %2.</source>
        <translation>Charge totale&#xa0;: %1 et %2.</translation>
    </message>
    <message>
        <source>Loss: %1.</source>
        <translation>Pertes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The load flow has no solution. Check the units and the voltage.</source>
        <translation>L’écoulement de puissance n’a pas de solution. Vérifiez les unités et la tension.</translation>
    </message>
    <message>
        <source>To settle before importing</source>
        <translation>À régler avant d’importer</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>--lang must be en or fr.</source>
        <translation>--lang doit valoir en ou fr.</translation>
    </message>
    <message>
        <source>--%1 goes with --export or --report. The window asks for it in the preview of the table.</source>
        <translation>--%1 s’emploie avec --export ou --report. La fenêtre le demande dans l’aperçu du tableau.</translation>
    </message>
    <message>
        <source>Name one case, such as feeder33 or a file.</source>
        <translation>Nommez un seul cas, comme feeder33 ou un fichier.</translation>
    </message>
    <message>
        <source>--map needs a network that has coordinates.</source>
        <translation>--map demande un réseau qui a des coordonnées.</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>en</source>
        <extracomment>The folder of resources/lessons that holds the lessons in this language.</extracomment>
        <translation>fr</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Edit &amp;values</source>
        <translation>&amp;Modifier les valeurs</translation>
    </message>
    <message>
        <source>&amp;Open or close switch</source>
        <translation>&amp;Ouvrir ou fermer l’interrupteur</translation>
    </message>
    <message>
        <source>Co&amp;nductors…</source>
        <translation>Co&amp;nducteurs…</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>De&amp;ssin</translation>
    </message>
    <message>
        <source>&amp;Rotate busbar</source>
        <translation>Faire &amp;pivoter le jeu de barres</translation>
    </message>
    <message>
        <source>Align in a ro&amp;w</source>
        <translation>Aligner en lig&amp;ne</translation>
    </message>
    <message>
        <source>Align in a col&amp;umn</source>
        <translation>&amp;Aligner en colonne</translation>
    </message>
    <message>
        <source>Space evenly &amp;across</source>
        <translation>Répartir &amp;horizontalement</translation>
    </message>
    <message>
        <source>Space evenly d&amp;own</source>
        <translation>Répartir &amp;verticalement</translation>
    </message>
    <message>
        <source>Reroute w&amp;ires</source>
        <translation>&amp;Retracer les liaisons</translation>
    </message>
    <message>
        <source>La&amp;y out the selection</source>
        <translation>D&amp;isposer la sélection</translation>
    </message>
    <message>
        <source>Lay out &amp;everything</source>
        <translation>&amp;Tout disposer</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>Nouvelle &amp;fenêtre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Importer un t&amp;ableau…</translation>
    </message>
    <message>
        <source>Import from the clip&amp;board</source>
        <translation>Importer &amp;depuis le presse-papiers</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>PDF repor&amp;t…</source>
        <translation>Rapport &amp;PDF…</translation>
    </message>
    <message>
        <source>Export &amp;diagram…</source>
        <translation>Exporter le sc&amp;héma…</translation>
    </message>
    <message>
        <source>E&amp;xport network…</source>
        <translation>Expor&amp;ter le réseau…</translation>
    </message>
    <message>
        <source>Export resu&amp;lts…</source>
        <translation>Exporter les résu&amp;ltats…</translation>
    </message>
    <message>
        <source>Cop&amp;y diagram as a picture</source>
        <translation>Copier le schéma comme ima&amp;ge</translation>
    </message>
    <message>
        <source>&amp;Print diagram…</source>
        <translation>&amp;Imprimer le schéma…</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>Fer&amp;mer la fenêtre</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>É&amp;tude</translation>
    </message>
    <message>
        <source>&amp;Run or stop</source>
        <translation>&amp;Lancer ou arrêter</translation>
    </message>
    <message>
        <source>&amp;Apply the result</source>
        <translation>&amp;Appliquer le résultat</translation>
    </message>
    <message>
        <source>Solve the diagram &amp;by</source>
        <translation>&amp;Résoudre le schéma par</translation>
    </message>
    <message>
        <source>Hold generators to their reactive &amp;limits</source>
        <translation>Tenir les &amp;générateurs dans leurs limites de réactif</translation>
    </message>
    <message>
        <source>Use the network as it is now as the baseli&amp;ne</source>
        <translation>&amp;Prendre le réseau actuel comme référence</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>A&amp;pprendre</translation>
    </message>
    <message>
        <source>&amp;Step through a load flow</source>
        <translation>&amp;Suivre un écoulement de puissance pas à pas</translation>
    </message>
    <message>
        <source>&amp;Watch a search</source>
        <translation>&amp;Observer une recherche</translation>
    </message>
    <message>
        <source>&amp;Open a lesson…</source>
        <translation>Ouvrir une &amp;leçon…</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <translation>Ouvrir une leçon</translation>
    </message>
    <message>
        <source>Lessons (*.lesson)</source>
        <translation>Leçons (*.lesson)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Mouse and keyboard</source>
        <translation>&amp;Souris et clavier</translation>
    </message>
    <message>
        <source>&amp;About Luciole</source>
        <translation>À &amp;propos de Luciole</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom &amp;avant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>Zoom to &amp;fit</source>
        <translation>A&amp;juster à la fenêtre</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>&amp;Colorer par</translation>
    </message>
    <message>
        <source>Bus &amp;labels</source>
        <translation>Éti&amp;quettes des jeux de barres</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Numéros</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Noms</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Bus &amp;values</source>
        <translation>&amp;Valeurs des jeux de barres</translation>
    </message>
    <message>
        <source>Notable voltages</source>
        <translation>Tensions notables</translation>
    </message>
    <message>
        <source>All voltages</source>
        <translation>Toutes les tensions</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>&amp;Branch values</source>
        <translation>Valeurs des &amp;branches</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Transits</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Courants</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Voltage &amp;heat map</source>
        <translation>Carte &amp;des tensions</translation>
    </message>
    <message>
        <source>&amp;Moving arrows</source>
        <translation>&amp;Flèches animées</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>Mode &amp;présentation</translation>
    </message>
    <message>
        <source>Full scree&amp;n</source>
        <translation>Plein écra&amp;n</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Ne&amp;xt panel</source>
        <translation>Panneau &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>Page d’acc&amp;ueil</translation>
    </message>
    <message>
        <source>Numbers and names</source>
        <translation>Numéros et noms</translation>
    </message>
    <message>
        <source>Transfor&amp;mer types…</source>
        <translation>Types de transfor&amp;mateurs…</translation>
    </message>
    <message>
        <source>&amp;Limits by voltage level…</source>
        <translation>&amp;Limites par niveau de tension…</translation>
    </message>
    <message>
        <source>M&amp;ap</source>
        <translation>C&amp;arte</translation>
    </message>
    <message>
        <source>A map needs coordinates. Type them in a bus&apos;s inspector, or give the map a background.</source>
        <translation>Une carte demande des coordonnées. Saisissez-les dans l’inspecteur d’un jeu de barres, ou donnez un fond à la carte.</translation>
    </message>
    <message>
        <source>Backgroun&amp;d of the map…</source>
        <translation>Fon&amp;d de carte…</translation>
    </message>
    <message>
        <source>&amp;Remove the background</source>
        <translation>&amp;Retirer le fond</translation>
    </message>
    <message>
        <source>Remove the background</source>
        <translation>Retirer le fond</translation>
    </message>
    <message>
        <source>Voltag&amp;e plot</source>
        <translation>Graphique des t&amp;ensions</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>By distance</source>
        <translation>Par distance</translation>
    </message>
    <message>
        <source>By bus</source>
        <translation>Par jeu de barres</translation>
    </message>
    <message>
        <source>Loss plot</source>
        <translation>Graphique des pertes</translation>
    </message>
    <message>
        <source>By feeder</source>
        <translation>Par départ</translation>
    </message>
    <message>
        <source>By branch</source>
        <translation>Par branche</translation>
    </message>
</context>
<context>
    <name>PdfReport</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>None: every bus is supplied, and no limit is passed.</source>
        <translation>Aucun&#xa0;: tous les jeux de barres sont alimentés, et aucune limite n’est dépassée.</translation>
    </message>
    <message>
        <source>Load flow in full</source>
        <translation>Écoulement de puissance détaillé</translation>
    </message>
    <message>
        <source>Balanced and in steady state. Method: %1.</source>
        <translation>Régime permanent équilibré. Méthode&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Network report, %1</source>
        <translation>Rapport de réseau, %1</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Données&#xa0;: %1</translation>
    </message>
    <message>
        <source>The network is shown with proposed changes, drawn in blue.</source>
        <translation>Le réseau est présenté avec les modifications proposées, dessinées en bleu.</translation>
    </message>
    <message>
        <source>Loads are at %1 of their rated values.</source>
        <translation>Les charges sont à %1 de leurs valeurs nominales.</translation>
    </message>
    <message>
        <source>Loads and DGs are as their profiles have them at %1.</source>
        <translation>Les charges et les PD sont celles de leurs profils à %1.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows. Export the table for the rest.</source>
        <translation>Voici les %1 premières lignes sur %2. Exportez le tableau pour avoir les autres.</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>Étude&#xa0;: %1</translation>
    </message>
    <message>
        <source>Its proposal was applied to the network.</source>
        <translation>Sa proposition a été appliquée au réseau.</translation>
    </message>
    <message>
        <source>Its proposal was not applied.</source>
        <translation>Sa proposition n’a pas été appliquée.</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>Pour la reproduire</translation>
    </message>
    <message>
        <source>With Luciole %1, on the network as it was when the study ran. Settings not named are at their defaults.</source>
        <translation>Avec Luciole %1, sur le réseau tel qu’il était lors de l’étude. Les réglages non cités ont leur valeur par défaut.</translation>
    </message>
    <message>
        <source>No bus is allowed a voltage below %1 or above %2.</source>
        <translation>Aucun jeu de barres ne doit avoir une tension inférieure à %1 ni supérieure à %2.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The unit was built with this remedy: %1.</source>
        <translation>L’installation a été raccordée avec ce remède&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This remedy was chosen, and was not applied: %1.</source>
        <translation>Ce remède a été choisi, sans être appliqué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The answer, the figures and the plots are without any remedy.</source>
        <translation>La réponse, les chiffres et les courbes sont sans aucun remède.</translation>
    </message>
    <message>
        <source>That has since been undone or altered, so the network of this report differs.</source>
        <translation>Cela a depuis été annulé ou modifié&#xa0;: le réseau de ce rapport est donc différent.</translation>
    </message>
    <message>
        <source>Phase by phase, in steady state. Method: %1.</source>
        <translation>Phase par phase, en régime permanent. Méthode&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>PhaseEdits</name>
    <message>
        <source>The network is now three-phase.</source>
        <translation>Le réseau est maintenant décrit en triphasé.</translation>
    </message>
    <message>
        <source>The network is now balanced.</source>
        <translation>Le réseau est maintenant équilibré.</translation>
    </message>
    <message>
        <source>Make balanced</source>
        <translation>Rendre équilibré</translation>
    </message>
    <message>
        <source>Make three-phase</source>
        <translation>Passer en triphasé</translation>
    </message>
</context>
<context>
    <name>PhaseReadings</name>
    <message>
        <source>Phase %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Leg %1</source>
        <translation>Demi-phase %1</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Unbalance</source>
        <translation>Déséquilibre</translation>
    </message>
    <message>
        <source>L%1</source>
        <translation>L%1</translation>
    </message>
    <message>
        <source>Between %1 and %2</source>
        <translation>Entre %1 et %2</translation>
    </message>
</context>
<context>
    <name>Readings</name>
    <message>
        <source>Voltage</source>
        <translation>Tension</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Taux de charge</translation>
    </message>
    <message>
        <source>Flow P</source>
        <translation>Transit P</translation>
    </message>
    <message>
        <source>Flow Q</source>
        <translation>Transit Q</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Courant</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>Appelle</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Fournit</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouverte</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Not supplied</source>
        <translation>Non alimenté</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sans solution</translation>
    </message>
    <message>
        <source>Of which in iron</source>
        <translation>Dont pertes fer</translation>
    </message>
    <message>
        <source>Tap position</source>
        <translation>Prise</translation>
    </message>
    <message>
        <source>Into the first</source>
        <translation>Entre au primaire</translation>
    </message>
    <message>
        <source>Out of the second</source>
        <translation>Sort du secondaire</translation>
    </message>
    <message>
        <source>Out of the third</source>
        <translation>Sort du tertiaire</translation>
    </message>
    <message>
        <source>Steps now in</source>
        <translation>Gradins en service</translation>
    </message>
    <message>
        <source>Open at bus %1</source>
        <translation>Ouverte au jeu de barres %1</translation>
    </message>
</context>
<context>
    <name>TableExport</name>
    <message>
        <source>Export table</source>
        <translation>Exporter le tableau</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Classeur (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Texte CSV (*.csv)</translation>
    </message>
    <message>
        <source>There are no results to export.</source>
        <translation>Il n’y a aucun résultat à exporter.</translation>
    </message>
    <message>
        <source>The network is not solved.</source>
        <translation>Le réseau n’est pas résolu.</translation>
    </message>
</context>
<context>
    <name>Tool</name>
    <message>
        <source>Add transformer</source>
        <translation>Ajouter un transformateur</translation>
    </message>
    <message>
        <source>Add tie switch</source>
        <translation>Ajouter un interrupteur de bouclage</translation>
    </message>
    <message>
        <source>Add line</source>
        <translation>Ajouter une ligne</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>Ajouter une charge</translation>
    </message>
    <message>
        <source>Click a bus to give it a load.</source>
        <translation>Cliquez sur un jeu de barres pour y raccorder une charge.</translation>
    </message>
    <message>
        <source>Add DG</source>
        <translation>Ajouter une PD</translation>
    </message>
    <message>
        <source>Click a bus to give it a DG.</source>
        <translation>Cliquez sur un jeu de barres pour y raccorder une production décentralisée.</translation>
    </message>
    <message>
        <source>Add capacitor</source>
        <translation>Ajouter un condensateur</translation>
    </message>
    <message>
        <source>Click a bus to give it a capacitor.</source>
        <translation>Cliquez sur un jeu de barres pour y raccorder un condensateur.</translation>
    </message>
    <message>
        <source>Add generator</source>
        <translation>Ajouter un générateur</translation>
    </message>
    <message>
        <source>Click a bus to give it a generator that holds its voltage.</source>
        <translation>Cliquez sur un jeu de barres pour y raccorder un générateur qui tient sa tension.</translation>
    </message>
    <message>
        <source>Add source</source>
        <translation>Ajouter une source</translation>
    </message>
    <message>
        <source>Click a bus to feed it, or empty space for a source with its own bus.</source>
        <translation>Cliquez sur un jeu de barres pour l’alimenter, ou dans le vide pour créer une source et le sien.</translation>
    </message>
    <message>
        <source>Click a bus to join it, or empty space for a new bus. Escape stops.</source>
        <translation>Cliquez sur un jeu de barres pour le relier, ou dans le vide pour en créer un. Échap arrête.</translation>
    </message>
    <message>
        <source>Drag from the high-voltage bus to the other one, or to empty space for a new bus.</source>
        <translation>Glissez du jeu de barres haute tension vers l’autre, ou vers le vide pour en créer un.</translation>
    </message>
    <message>
        <source>Drag from one bus to another. The switch starts open.</source>
        <translation>Glissez d’un jeu de barres à un autre. L’interrupteur est d’abord ouvert.</translation>
    </message>
    <message>
        <source>Drag from a bus to another, or to empty space for the next bus. Enter extends the selected bus.</source>
        <translation>Glissez d’un jeu de barres à un autre, ou vers le vide pour créer le suivant. Entrée prolonge la sélection.</translation>
    </message>
    <message>
        <source>First select a bus with the arrow keys, or two with Shift.</source>
        <translation>Sélectionnez d’abord un jeu de barres avec les flèches, ou deux avec Maj.</translation>
    </message>
    <message>
        <source>Click to place a bus, or click a line to insert one. Drag from a bus to draw the next one with its line.</source>
        <translation>Cliquez pour placer un jeu de barres, ou sur une ligne pour l’y insérer. Glissez depuis l’un d’eux pour tracer le suivant.</translation>
    </message>
    <message>
        <source>Add bus</source>
        <translation>Ajouter un jeu de barres</translation>
    </message>
    <message>
        <source>Insert bus</source>
        <translation>Insérer un jeu de barres</translation>
    </message>
    <message>
        <source>%1 Escape goes back to selecting.</source>
        <translation>%1 Échap revient à la sélection.</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>Ajouter une note</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Click where the note goes, then type its text.</source>
        <translation>Cliquez à l’emplacement de la note, puis tapez son texte.</translation>
    </message>
    <message>
        <source>Choose the Line tool (L) and drag on the sheet to begin.</source>
        <translation>Pour commencer, prenez l’outil Ligne (L) et faites-le glisser sur la feuille.</translation>
    </message>
    <message>
        <source>Drag the bus to move it, or a tip to resize it. R turns it; the arrow keys go to its neighbours.</source>
        <translation>Glissez le jeu de barres pour le déplacer, ou un bout pour l’étirer. R le fait pivoter&#xa0;; les flèches vont aux voisins.</translation>
    </message>
    <message>
        <source>Drag the wire to bend it, or an end to reconnect it. Space operates its switch.</source>
        <translation>Glissez la liaison pour la couder, ou un bout pour la reconnecter. Espace manœuvre son interrupteur.</translation>
    </message>
    <message>
        <source>Drag it to another bus, or drag its handle up and down to change its size.</source>
        <translation>Glissez l’élément vers un autre jeu de barres, ou tirez sa poignée pour changer sa taille.</translation>
    </message>
    <message>
        <source>Drag it to another bus. Enter edits its values.</source>
        <translation>Glissez l’élément vers un autre jeu de barres. Entrée modifie ses valeurs.</translation>
    </message>
    <message>
        <source>Click a switch to operate it, or anything else to inspect it. The wheel zooms, and the right button pans.</source>
        <translation>Cliquez sur un interrupteur pour le manœuvrer, sur le reste pour l’inspecter. Molette&#xa0;: zoom&#xa0;; bouton droit&#xa0;: déplacement.</translation>
    </message>
    <message>
        <source>Select</source>
        <extracomment>The key of a drawing tool. Each must differ from the others, and from R and F.</extracomment>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>V</source>
        <comment>key</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Jeu de barres</translation>
    </message>
    <message>
        <source>B</source>
        <comment>key</comment>
        <translation>B</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>L</source>
        <comment>key</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Transformateur</translation>
    </message>
    <message>
        <source>T</source>
        <comment>key</comment>
        <translation>T</translation>
    </message>
    <message>
        <source>Tie switch</source>
        <translation>Bouclage</translation>
    </message>
    <message>
        <source>W</source>
        <comment>key</comment>
        <translation>W</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>P</source>
        <comment>key</comment>
        <translation>P</translation>
    </message>
    <message>
        <source>DG</source>
        <translation>PD</translation>
    </message>
    <message>
        <source>G</source>
        <comment>key</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Capacitor</source>
        <translation>Condensateur</translation>
    </message>
    <message>
        <source>C</source>
        <comment>key</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>S</source>
        <comment>key</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Générateur</translation>
    </message>
    <message>
        <source>M</source>
        <comment>key</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>U</source>
        <comment>key</comment>
        <translation>U</translation>
    </message>
    <message>
        <source>N</source>
        <comment>key</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>Add bus switch</source>
        <translation>Ajouter un couplage de barres</translation>
    </message>
    <message>
        <source>STATCOM</source>
        <translation>STATCOM</translation>
    </message>
    <message>
        <source>Add STATCOM</source>
        <translation>Ajouter un STATCOM</translation>
    </message>
    <message>
        <source>Click a bus to give it a STATCOM, which holds its voltage with reactive power.</source>
        <translation>Cliquez sur un jeu de barres pour y placer un STATCOM, qui tient sa tension par le réactif.</translation>
    </message>
    <message>
        <source>Line regulator</source>
        <translation>Régulateur de ligne</translation>
    </message>
    <message>
        <source>K</source>
        <comment>key</comment>
        <translation>K</translation>
    </message>
    <message>
        <source>Three-winding transformer</source>
        <translation>Transformateur à trois enroulements</translation>
    </message>
    <message>
        <source>H</source>
        <comment>key</comment>
        <translation>H</translation>
    </message>
    <message>
        <source>Add three-winding transformer</source>
        <translation>Ajouter un transformateur à trois enroulements</translation>
    </message>
    <message>
        <source>Click the bus that feeds it. It brings its other two.</source>
        <translation>Cliquez sur le jeu de barres qui l’alimente. Il apporte les deux autres.</translation>
    </message>
    <message>
        <source>Bus switch</source>
        <translation>Couplage de barres</translation>
    </message>
    <message>
        <source>J</source>
        <comment>key</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Drag from one bus to another. While it is closed, they are as one.</source>
        <translation>Faites glisser d’un jeu de barres à un autre. Tant qu’il est fermé, ils n’en font qu’un.</translation>
    </message>
    <message>
        <source>Notes go on the schematic.</source>
        <translation>Les notes se placent sur le schéma.</translation>
    </message>
    <message>
        <source>Click a line to put a step voltage regulator at its start. Escape goes back to selecting.</source>
        <translation>Cliquez sur une ligne pour placer un régulateur de tension à sa tête. Échap revient à la sélection.</translation>
    </message>
    <message>
        <source>Add line regulator</source>
        <translation>Ajouter un régulateur de ligne</translation>
    </message>
    <message>
        <source>Drag the bus to its place on the ground. The lengths of its lines stay as they are.</source>
        <translation>Faites glisser le jeu de barres à sa place sur le terrain. Ses lignes gardent leur longueur.</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Y</source>
        <comment>key</comment>
        <translation>Y</translation>
    </message>
    <message>
        <source>Add battery</source>
        <translation>Ajouter une batterie</translation>
    </message>
    <message>
        <source>Click a bus to give it a battery.</source>
        <translation>Cliquez sur un jeu de barres pour lui donner une batterie.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>STATCOM at bus %1</source>
        <translation>STATCOM au jeu de barres %1</translation>
    </message>
</context>
<context>
    <name>luciole::Text</name>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 on line %2 was left out: it is not a list of %3 names.</source>
        <translation>%1, à la ligne %2, a été omis&#xa0;: ce n’est pas une liste de %3 noms.</translation>
    </message>
    <message>
        <source>%1 is not a text file, or is damaged.</source>
        <translation>%1 n’est pas un fichier texte, ou est endommagé.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas l’une de ces valeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Give any of these names where a command takes a case</source>
        <translation>Donnez l’un de ces noms là où une commande attend un cas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Jeux de barres</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Branches</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Built-in cases</source>
        <translation>Cas intégrés</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Fichier écrit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Write “%1” with a decimal point and no comma.</source>
        <translation>Écrivez «&#xa0;%1&#xa0;» avec un point décimal et sans virgule.</translation>
    </message>
    <message>
        <source>--%1: %2</source>
        <translation>--%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Write a case in another format.</source>
        <translation>Écrire un cas dans un autre format.</translation>
    </message>
    <message>
        <source>List the built-in cases.</source>
        <translation>Lister les cas intégrés.</translation>
    </message>
    <message>
        <source>%1, best so far %2</source>
        <translation>%1, meilleure valeur&#xa0;: %2</translation>
    </message>
    <message>
        <source>years</source>
        <translation>ans</translation>
    </message>
    <message>
        <source>Improving the schedule</source>
        <translation>Amélioration du programme</translation>
    </message>
    <message>
        <source>%1 has no cost data. Give this generator a cost curve.</source>
        <translation>%1&#xa0;: aucune donnée de coût. Donnez une courbe de coût à ce générateur.</translation>
    </message>
    <message>
        <source>There is no generator in service to commit, or no demand for it to meet.</source>
        <translation>Il n’y a aucun générateur en service à engager, ou aucune demande à satisfaire.</translation>
    </message>
    <message>
        <source>Finding a bound</source>
        <translation>Recherche d’une borne</translation>
    </message>
    <message>
        <source>Choosing the schedule</source>
        <translation>Choix du programme</translation>
    </message>
    <message>
        <source>Choosing the outputs</source>
        <translation>Choix des puissances</translation>
    </message>
    <message>
        <source>In hour %1, demand and reserve come to %2, which is %3 more than the capacity of all the units.</source>
        <translation>À l’heure %1, la demande et la réserve totalisent %2, soit %3 de plus que la capacité de tous les groupes.</translation>
    </message>
    <message>
        <source>In hour %1, the least outputs of the units that must run, for reserve or for their minimum up times, exceed demand by %2.</source>
        <translation>À l’heure %1, les puissances minimales des groupes qui doivent tourner, pour la réserve ou pour leur durée minimale de marche, dépassent la demande de %2.</translation>
    </message>
    <message>
        <source>In hour %1, demand and reserve are %2 short, because minimum down times or least outputs keep the other units off.</source>
        <translation>À l’heure %1, il manque %2 pour couvrir la demande et la réserve, car les durées minimales d’arrêt ou les puissances minimales tiennent les autres groupes à l’arrêt.</translation>
    </message>
    <message>
        <source>These hours are not met either: %1.</source>
        <translation>Ces heures ne sont pas couvertes non plus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The network has no market day, so a synthetic one is used: its demand peaks at the network&apos;s load, and its spot price is 20 % above the marginal cost.</source>
        <translation>Le réseau n’a pas de journée de marché. Une journée synthétique la remplace&#xa0;: sa pointe est la charge du réseau, et son prix spot dépasse de 20&#xa0;% le coût marginal.</translation>
    </message>
    <message>
        <source>Units without commitment data: %1. They keep their own limits and start-up costs, and may start or stop in any hour.</source>
        <translation>Groupes sans données d’engagement&#xa0;: %1. Ils gardent leurs limites et leurs coûts de démarrage, et peuvent démarrer ou s’arrêter à toute heure.</translation>
    </message>
    <message>
        <source>It was stopped early, so there may be a better schedule.</source>
        <translation>Le calcul a été interrompu&#xa0;: il existe peut-être un meilleur programme.</translation>
    </message>
    <message>
        <source>%1: most P</source>
        <translation>%1&#xa0;: P maximale</translation>
    </message>
    <message>
        <source>%1: least P</source>
        <translation>%1&#xa0;: P minimale</translation>
    </message>
    <message>
        <source>%1: most Q</source>
        <translation>%1&#xa0;: Q maximale</translation>
    </message>
    <message>
        <source>%1: least Q</source>
        <translation>%1&#xa0;: Q minimale</translation>
    </message>
    <message>
        <source>%1: highest voltage</source>
        <translation>%1&#xa0;: tension maximale</translation>
    </message>
    <message>
        <source>%1: lowest voltage</source>
        <translation>%1&#xa0;: tension minimale</translation>
    </message>
    <message>
        <source>%1: rating</source>
        <translation>%1&#xa0;: limite de transit</translation>
    </message>
    <message>
        <source>%1: angle difference</source>
        <translation>%1&#xa0;: écart angulaire</translation>
    </message>
    <message>
        <source>%1: highest tap</source>
        <translation>%1&#xa0;: prise maximale</translation>
    </message>
    <message>
        <source>%1: lowest tap</source>
        <translation>%1&#xa0;: prise minimale</translation>
    </message>
    <message>
        <source>A limit is broken (%1): %2 against %3.</source>
        <translation>Une limite est dépassée (%1)&#xa0;: %2 contre %3.</translation>
    </message>
    <message>
        <source>Further limits broken: %1.</source>
        <translation>Autres limites dépassées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1&#xa0;; %2</translation>
    </message>
    <message>
        <source>A market needs prices, which neither a search nor the least loss gives.</source>
        <translation>Un marché demande des prix, que ne donnent ni une métaheuristique ni la minimisation des pertes.</translation>
    </message>
    <message>
        <source>No load has elasticity data, so all demand is fixed.</source>
        <translation>Aucune charge n’a de données d’élasticité&#xa0;: toute la demande est fixe.</translation>
    </message>
    <message>
        <source>The DC method and economic dispatch cannot minimise the loss. Use an AC method, such as interior-point.</source>
        <translation>La méthode DC et le dispatching économique ne peuvent pas minimiser les pertes. Utilisez une méthode AC, comme le point intérieur (interior-point).</translation>
    </message>
    <message>
        <source>The DC method and economic dispatch cannot set taps or phase shifts. Use an AC method, such as interior-point.</source>
        <translation>La méthode DC et le dispatching économique ne peuvent régler ni les prises ni les déphasages. Utilisez une méthode AC, comme le point intérieur (interior-point).</translation>
    </message>
    <message>
        <source>The lowest tap must be above 0 and no higher than the highest.</source>
        <translation>La prise minimale doit être supérieure à 0 et ne pas dépasser la prise maximale.</translation>
    </message>
    <message>
        <source>The cost falls without end, because one source can buy any amount from a cheaper unit. Give them limits on P.</source>
        <translation>Le coût baisse sans fin, car une source peut acheter sans limite à un groupe moins cher. Donnez-leur des limites de P.</translation>
    </message>
    <message>
        <source>The method converged, but the load flow of its answer does not keep every limit.</source>
        <translation>La méthode a convergé, mais l’écoulement de puissance de sa solution ne respecte pas toutes les limites.</translation>
    </message>
    <message>
        <source>It was stopped early, so there may be a better dispatch.</source>
        <translation>Le calcul a été interrompu&#xa0;: il existe peut-être une meilleure répartition.</translation>
    </message>
    <message>
        <source>It was stopped before it found a dispatch that keeps every limit.</source>
        <translation>Le calcul a été interrompu avant de trouver une répartition qui respecte toutes les limites.</translation>
    </message>
    <message>
        <source>The interior-point method found no operating point. Check that the network has a load flow.</source>
        <translation>La méthode du point intérieur n’a trouvé aucun point de fonctionnement. Vérifiez que l’écoulement de puissance a une solution.</translation>
    </message>
    <message>
        <source>The method found no answer, though there may be one. Try interior-point.</source>
        <translation>La méthode n’a pas trouvé de solution, mais il en existe peut-être une. Essayez le point intérieur (interior-point).</translation>
    </message>
    <message>
        <source>%1 has a cost whose slope falls. It was dispatched on the convex curve just below, so there may be a cheaper dispatch.</source>
        <translation>%1&#xa0;: la pente du coût décroît. Le calcul a utilisé la courbe convexe située juste en dessous&#xa0;; il existe peut-être une répartition moins chère.</translation>
    </message>
    <message>
        <source>The network has no source in service, so there is nothing to dispatch.</source>
        <translation>Le réseau n’a aucune source en service&#xa0;: il n’y a rien à répartir.</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>Itération %1</translation>
    </message>
    <message>
        <source>%1 has no cost data. Give this generator a cost curve, or minimise the loss, which needs none.</source>
        <translation>%1&#xa0;: aucune donnée de coût. Donnez une courbe de coût à ce générateur, ou minimisez les pertes, ce qui n’en demande pas.</translation>
    </message>
    <message>
        <source>%1 has no emission data. Give this generator a NOx curve, or minimise the cost alone.</source>
        <translation>%1&#xa0;: aucune donnée d’émission. Donnez une courbe de NOx à ce générateur, ou minimisez le coût seul.</translation>
    </message>
    <message>
        <source>Interior point</source>
        <translation>Point intérieur</translation>
    </message>
    <message>
        <source>Quasi-Newton</source>
        <translation>Quasi-Newton</translation>
    </message>
    <message>
        <source>Active-set Newton</source>
        <translation>Newton à contraintes actives</translation>
    </message>
    <message>
        <source>Successive LP</source>
        <translation>PL successive</translation>
    </message>
    <message>
        <source>DC optimal power flow</source>
        <translation>Écoulement optimal DC</translation>
    </message>
    <message>
        <source>Lossless dispatch</source>
        <translation>Dispatching sans pertes</translation>
    </message>
    <message>
        <source>Dispatch with constant loss</source>
        <translation>Dispatching à pertes constantes</translation>
    </message>
    <message>
        <source>Lambda iteration, fixed B</source>
        <translation>Itération sur lambda, B fixes</translation>
    </message>
    <message>
        <source>Lambda iteration, refreshed B</source>
        <translation>Itération sur lambda, B actualisés</translation>
    </message>
    <message>
        <source>Binary genetic algorithm</source>
        <translation>Algorithme génétique binaire</translation>
    </message>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 sur %3</translation>
    </message>
    <message>
        <source>%1 cannot be a control, because it is open, not supplied or without impedance.</source>
        <translation>%1&#xa0;: cette branche ne peut pas servir au réglage, car elle est ouverte, hors tension ou sans impédance.</translation>
    </message>
    <message>
        <source>The network is overloaded: only about %1 of its load of %2 can be supplied before the voltage collapses. The weakest buses are %3. Reduce the load, or add generation or capacitors there.</source>
        <translation>Le réseau est surchargé&#xa0;: environ %1 seulement de sa charge de %2 peut être alimenté avant l’effondrement de la tension. Les jeux de barres les plus faibles sont %3. Réduisez la charge, ou ajoutez-y de la production ou des condensateurs.</translation>
    </message>
    <message>
        <source>The network cannot carry this much generation: it solves with only about %1 of the %2 scheduled. Reduce the output at these buses: %3.</source>
        <translation>Le réseau ne peut pas évacuer autant de production&#xa0;: il n’a de solution qu’avec environ %1 des %2 prévus. Réduisez la production à ces jeux de barres&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 cannot reach its voltage set-point with any reactive power. Change the set-point, or give it reactive limits.</source>
        <translation>%1&#xa0;: aucune puissance réactive ne permet d’atteindre la consigne de tension. Changez la consigne, ou fixez des limites de réactif.</translation>
    </message>
    <message>
        <source>The load flow does not converge even without load, so the fault is in the impedances, taps, shunts or voltage set-points. Look first around these buses: %1.</source>
        <translation>L’écoulement de puissance ne converge pas, même à vide&#xa0;: l’erreur vient des impédances, des prises, des shunts ou des consignes de tension. Cherchez d’abord autour de ces jeux de barres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 did not converge in %2 iterations, but the network has a solution. Use the automatic method (auto), which finds it by %3.</source>
        <translation>%1&#xa0;: pas de convergence en %2 itérations, mais le réseau a une solution. Utilisez la méthode automatique (auto), qui la trouve par %3.</translation>
    </message>
    <message>
        <source>The load flow was stopped before it converged.</source>
        <translation>L’écoulement de puissance a été interrompu avant de converger.</translation>
    </message>
    <message>
        <source>%1 did not converge in %2 iterations.</source>
        <translation>%1&#xa0;: pas de convergence en %2 itérations.</translation>
    </message>
    <message>
        <source>The DC approximation has no solution, because the reactances around a loop cancel out. Use Newton-Raphson (newton).</source>
        <translation>L’approximation DC n’a pas de solution, car les réactances d’une boucle s’annulent. Utilisez Newton-Raphson (newton).</translation>
    </message>
    <message>
        <source>Bus %1 is below its voltage limit, at %2.</source>
        <translation>Le jeu de barres %1 est sous sa limite de tension, à %2.</translation>
    </message>
    <message>
        <source>%3 buses are below their voltage limit; the lowest is bus %1 at %2.</source>
        <translation>%3 jeux de barres sont sous leur limite de tension&#xa0;; le plus bas est le %1, à %2.</translation>
    </message>
    <message>
        <source>Bus %1 is above its voltage limit, at %2.</source>
        <translation>Le jeu de barres %1 dépasse sa limite de tension, à %2.</translation>
    </message>
    <message>
        <source>%3 buses are above their voltage limit; the highest is bus %1 at %2.</source>
        <translation>%3 jeux de barres dépassent leur limite de tension&#xa0;; le plus haut est le %1, à %2.</translation>
    </message>
    <message>
        <source>%1 carries %2 of its rating.</source>
        <translation>%1&#xa0;: le transit atteint %2 de la limite.</translation>
    </message>
    <message>
        <source>%3 branches are over their rating. %1 is the worst, at %2.</source>
        <translation>%3 branches dépassent leur limite. La plus chargée&#xa0;: %1, à %2.</translation>
    </message>
    <message>
        <source>%1 is %2 beyond its reactive limit, which is not being enforced.</source>
        <translation>%1&#xa0;: la limite de réactif, qui n’est pas imposée, est dépassée de %2.</translation>
    </message>
    <message>
        <source>%3 generators are beyond their reactive limits, which are not being enforced. %1 is the furthest, by %2.</source>
        <translation>%3 générateurs dépassent leurs limites de réactif, qui ne sont pas imposées. Plus grand écart&#xa0;: %1, de %2.</translation>
    </message>
    <message>
        <source>%1 is at its reactive limit and cannot hold its voltage, which is %2.</source>
        <translation>%1&#xa0;: en butée de réactif, l’unité ne tient plus sa tension, qui vaut %2.</translation>
    </message>
    <message>
        <source>%3 units are at their reactive limits and cannot hold their voltage. %1 is the furthest from it, at %2.</source>
        <translation>%3 unités sont en butée de réactif et ne tiennent plus leur tension. La plus éloignée de sa consigne&#xa0;: %1, à %2.</translation>
    </message>
    <message>
        <source>%1 carries %2 back towards the source.</source>
        <translation>%1&#xa0;: %2 remontent vers la source.</translation>
    </message>
    <message>
        <source>Power flows back towards the source in %3 branches. %1 carries the most, %2.</source>
        <translation>La puissance remonte vers la source dans %3 branches. Plus fort transit&#xa0;: %1, avec %2.</translation>
    </message>
    <message>
        <source>The network has no source in service, so nothing is supplied. Add a source, or make one of its generators the source.</source>
        <translation>Le réseau n’a aucune source en service&#xa0;: rien n’est alimenté. Ajoutez une source, ou faites de l’un des générateurs la source.</translation>
    </message>
    <message>
        <source>Bus %1 is cut off from every source.</source>
        <translation>Le jeu de barres %1 est coupé de toute source.</translation>
    </message>
    <message>
        <source>%3 buses are cut off from every source, among them bus %1.</source>
        <translation>%3 jeux de barres sont coupés de toute source, dont le %1.</translation>
    </message>
    <message>
        <source>Bus %1 is cut off from every source, so %2 of load is not supplied.</source>
        <translation>Le jeu de barres %1 est coupé de toute source&#xa0;: %2 de charge ne sont pas alimentés.</translation>
    </message>
    <message>
        <source>%3 buses are cut off from every source, so %2 of load is not supplied.</source>
        <translation>%3 jeux de barres sont coupés de toute source&#xa0;: %2 de charge ne sont pas alimentés.</translation>
    </message>
    <message>
        <source>Current sweep</source>
        <translation>Balayage en courant</translation>
    </message>
    <message>
        <source>Polynomial sweep</source>
        <translation>Balayage polynomial</translation>
    </message>
    <message>
        <source>Tellegen power summation</source>
        <translation>Sommation de Tellegen</translation>
    </message>
    <message>
        <source>BIBC/BCBV</source>
        <translation>BIBC/BCBV</translation>
    </message>
    <message>
        <source>Newton-Raphson</source>
        <translation>Newton-Raphson</translation>
    </message>
    <message>
        <source>Fast decoupled</source>
        <translation>Découplée rapide</translation>
    </message>
    <message>
        <source>Gauss-Seidel</source>
        <translation>Gauss-Seidel</translation>
    </message>
    <message>
        <source>DC approximation</source>
        <translation>Approximation DC</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>%1 has no reactance, which the fast decoupled method needs in every branch. Use Newton-Raphson (newton).</source>
        <translation>%1&#xa0;: la réactance est nulle, or la méthode découplée rapide en demande une dans chaque branche. Utilisez Newton-Raphson (newton).</translation>
    </message>
    <message>
        <source>%1 needs a radial network, and this one has a loop. Use Newton-Raphson (newton).</source>
        <translation>%1&#xa0;: cette méthode demande un réseau radial, et celui-ci a une boucle. Utilisez Newton-Raphson (newton).</translation>
    </message>
    <message>
        <source>%1 needs a radial network, and this one has %2 loops. Use Newton-Raphson (newton).</source>
        <translation>%1&#xa0;: cette méthode demande un réseau radial, et celui-ci a %2 boucles. Utilisez Newton-Raphson (newton).</translation>
    </message>
    <message>
        <source>%1 takes at most %2 loops and voltage-controlled buses, and this network has %3. Use Newton-Raphson (newton).</source>
        <translation>%1&#xa0;: cette méthode accepte au plus %2 boucles et jeux de barres à tension tenue, et ce réseau en a %3. Utilisez Newton-Raphson (newton).</translation>
    </message>
    <message>
        <source>BIBC/BCBV keeps a full matrix, so it takes at most %1 buses, and this network has %2. Use the current sweep (sweep).</source>
        <translation>BIBC/BCBV garde une matrice pleine et accepte donc au plus %1 jeux de barres&#xa0;; ce réseau en a %2. Utilisez le balayage en courant (sweep).</translation>
    </message>
    <message>
        <source>The line impedances are very large for per-unit values, and the network solves well if they are read as ohms. Were ohms typed as per unit?</source>
        <translation>Les impédances des lignes sont très grandes pour des valeurs réduites, et le réseau se résout bien si on les lit en ohms. A-t-on saisi des ohms comme des pu&#xa0;?</translation>
    </message>
    <message>
        <source>%1 has %2 times the impedance of a typical branch here, and the network solves well with a typical one in its place. Check its value and unit: were ohms typed as per unit?</source>
        <translation>%1&#xa0;: l’impédance vaut %2 fois celle d’une branche typique de ce réseau, qui se résout bien avec une valeur typique à sa place. Vérifiez la valeur et l’unité&#xa0;: a-t-on saisi des ohms comme des pu&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is %2, far more than the rest of the network draws, and the network solves well with a thousandth of it. Was a value in kW or kvar typed as MW or Mvar?</source>
        <translation>%1&#xa0;: %2, c’est bien plus que n’appelle le reste du réseau, qui se résout bien avec le millième. A-t-on saisi des kW ou des kvar comme des MW ou des Mvar&#xa0;?</translation>
    </message>
    <message>
        <source>The loads add up to %1, and the network solves well with a thousandth of that. Were kW typed as MW?</source>
        <translation>Les charges totalisent %1, et le réseau se résout bien avec le millième. A-t-on saisi des kW comme des MW&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is set to hold %2. Set-points are in per unit, near 1.</source>
        <translation>%1&#xa0;: la consigne est de %2. Les consignes sont en pu, proches de 1.</translation>
    </message>
    <message>
        <source>%3 units have a voltage set-point far from 1 pu. %1 is set to hold %2.</source>
        <translation>%3 unités ont une consigne de tension éloignée de 1 pu. %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has another set-point than a unit at the same place, whose %2 is used.</source>
        <translation>%1&#xa0;: la consigne diffère de celle d’une unité au même endroit, dont la valeur de %2 est retenue.</translation>
    </message>
    <message>
        <source>%3 units have another set-point than a unit at the same place. %1 is held at %2.</source>
        <translation>%3 unités ont une autre consigne qu’une unité au même endroit. %1&#xa0;: la tension est tenue à %2.</translation>
    </message>
    <message>
        <source>%1 has a tap ratio of %2. It is relative to the nominal voltages, so it is usually near 1.</source>
        <translation>%1&#xa0;: le rapport de prise vaut %2. Relatif aux tensions nominales, il est d’ordinaire proche de 1.</translation>
    </message>
    <message>
        <source>%3 branches have a tap ratio far from 1. %1 has %2.</source>
        <translation>%3 branches ont un rapport de prise éloigné de 1. %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has an impedance of %2, which is very large for its voltage. Check its unit.</source>
        <translation>%1&#xa0;: l’impédance vaut %2, ce qui est très grand pour cette tension. Vérifiez son unité.</translation>
    </message>
    <message>
        <source>%3 lines have a very large impedance for their voltage. %1 has %2. Check their unit.</source>
        <translation>%3 lignes ont une impédance très grande pour leur tension. %1&#xa0;: %2. Vérifiez leur unité.</translation>
    </message>
    <message>
        <source>%1 has a negative resistance, so its loss is negative.</source>
        <translation>%1&#xa0;: la résistance est négative, donc les pertes aussi.</translation>
    </message>
    <message>
        <source>%3 branches have a negative resistance, so their losses are negative.</source>
        <translation>%3 branches ont une résistance négative, donc des pertes négatives.</translation>
    </message>
    <message>
        <source>Solving each step</source>
        <translation>Calcul de chaque pas</translation>
    </message>
    <message>
        <source>33-bus feeder</source>
        <translation>Départ à 33 jeux de barres</translation>
    </message>
    <message>
        <source>The 12.66 kV feeder of Baran and Wu, with five open ties: the usual first test of a planning method.</source>
        <translation>Le départ 12,66 kV de Baran et Wu, avec cinq bouclages ouverts&#xa0;: le banc d’essai habituel en planification.</translation>
    </message>
    <message>
        <source>69-bus feeder</source>
        <translation>Départ à 69 jeux de barres</translation>
    </message>
    <message>
        <source>The larger 12.66 kV feeder of Baran and Wu, with five open ties and one heavily loaded lateral.</source>
        <translation>Le grand départ 12,66 kV de Baran et Wu, avec cinq bouclages ouverts et une dérivation très chargée.</translation>
    </message>
    <message>
        <source>30-bus feeder</source>
        <translation>Départ à 30 jeux de barres</translation>
    </message>
    <message>
        <source>30-bus feeder with wind</source>
        <translation>Départ à 30 JdB avec éolien</translation>
    </message>
    <message>
        <source>IEEE 14-bus system</source>
        <translation>IEEE 14 jeux de barres</translation>
    </message>
    <message>
        <source>A small meshed grid with five generators, three transformers and fuel costs.</source>
        <translation>Un petit réseau maillé&#xa0;: cinq générateurs, trois transformateurs et des coûts de combustible.</translation>
    </message>
    <message>
        <source>IEEE 30-bus system</source>
        <translation>IEEE 30 jeux de barres</translation>
    </message>
    <message>
        <source>A meshed grid of six generators with fuel costs and NOx curves, for optimal power flow.</source>
        <translation>Un réseau maillé à six générateurs, avec coûts et courbes de NOx, pour l’écoulement optimal.</translation>
    </message>
    <message>
        <source>Algerian 59-bus grid</source>
        <translation>Réseau algérien à 59 JdB</translation>
    </message>
    <message>
        <source>The ten-unit Sonelgaz grid of before 1997, with costs, elastic loads and a day of market data.</source>
        <translation>Le réseau Sonelgaz d’avant 1997&#xa0;: dix groupes, coûts, charges élastiques et journée de marché.</translation>
    </message>
    <message>
        <source>%1 has more than %2 million cells, the most that is read.</source>
        <translation>%1 compte plus de %2 millions de cellules, le maximum lisible.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and is never closed.</source>
        <translation>Un guillemet s’ouvre ici et n’est jamais fermé.</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>ce fichier ou ce dossier n’existe pas</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>l’accès est refusé</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un dossier</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--%1 is for tables, and was not used.</source>
        <translation>--%1 ne vaut que pour les tableaux, et n’a pas servi.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>A workbook cannot hold scenarios, so they were left out.</source>
        <translation>Un classeur ne peut pas contenir de scénarios&#xa0;: ils ont été omis.</translation>
    </message>
    <message>
        <source>“%1” is neither a file nor a built-in case. The cases are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un fichier ni un cas intégré. Les cas sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A number is too large.</source>
        <translation>Un nombre est trop grand.</translation>
    </message>
    <message>
        <source>The file ends too early: it has been cut short.</source>
        <translation>Le fichier finit trop tôt&#xa0;: il a été tronqué.</translation>
    </message>
    <message>
        <source>This is not valid JSON near “%1”: check the commas, quotes and brackets.</source>
        <translation>Le JSON n’est pas valide près de «&#xa0;%1&#xa0;»&#xa0;: vérifiez les virgules, les guillemets, les crochets et les accolades.</translation>
    </message>
    <message>
        <source>Brackets are nested too deeply.</source>
        <translation>Les crochets et les accolades sont trop imbriqués.</translation>
    </message>
    <message>
        <source>The two sides of an operation differ in size.</source>
        <translation>Les deux membres d’une opération n’ont pas la même taille.</translation>
    </message>
    <message>
        <source>Matrix algebra with “%1” is not supported. To work cell by cell, write “.%1”.</source>
        <translation>Le calcul matriciel avec «&#xa0;%1&#xa0;» n’est pas pris en charge. Pour opérer terme à terme, écrivez «&#xa0;.%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” has no value here, and is not a function that can be evaluated this way.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur ici, et n’est pas une fonction évaluable de cette façon.</translation>
    </message>
    <message>
        <source>The file asks for too much calculation.</source>
        <translation>Le fichier demande trop de calculs.</translation>
    </message>
    <message>
        <source>The expression is nested too deeply.</source>
        <translation>L’expression est trop imbriquée.</translation>
    </message>
    <message>
        <source>This row has %1 values, and the one on line %2 has %3.</source>
        <translation>Cette rangée a %1 valeurs, et celle de la ligne %2 en a %3.</translation>
    </message>
    <message>
        <source>This matrix is too large.</source>
        <translation>Cette matrice est trop grande.</translation>
    </message>
    <message>
        <source>A condition used as an index must be one row or one column.</source>
        <translation>Une condition servant d’indice doit tenir en une ligne ou une colonne.</translation>
    </message>
    <message>
        <source>The index %1 is not a whole number from 1 to %2.</source>
        <translation>L’indice %1 n’est pas un entier de 1 à %2.</translation>
    </message>
    <message>
        <source>This matrix needs two indices: a row and a column.</source>
        <translation>Cette matrice demande deux indices&#xa0;: une ligne et une colonne.</translation>
    </message>
    <message>
        <source>Only whole rows or whole columns can be deleted.</source>
        <translation>On ne peut supprimer que des lignes ou des colonnes entières.</translation>
    </message>
    <message>
        <source>There is text where numbers are needed.</source>
        <translation>Il y a du texte là où il faut des nombres.</translation>
    </message>
    <message>
        <source>A single number is needed here.</source>
        <translation>Il faut ici un seul nombre.</translation>
    </message>
    <message>
        <source>%1 by %2 values do not fit into %3 by %4 places.</source>
        <translation>%1 × %2 valeurs ne tiennent pas dans %3 × %4 places.</translation>
    </message>
    <message>
        <source>Matrices put side by side must have the same number of rows.</source>
        <translation>Des matrices juxtaposées doivent avoir le même nombre de lignes.</translation>
    </message>
    <message>
        <source>This row has %1 values, and those above it have %2.</source>
        <translation>Cette ligne a %1 valeurs, et les précédentes en ont %2.</translation>
    </message>
    <message>
        <source>Text and numbers are mixed here.</source>
        <translation>Du texte et des nombres sont mêlés ici.</translation>
    </message>
    <message>
        <source>The file ends before the “%1” of line %2 is closed: it may have been cut short.</source>
        <translation>Le fichier finit avant la fermeture du «&#xa0;%1&#xa0;» de la ligne %2&#xa0;: il a peut-être été tronqué.</translation>
    </message>
    <message>
        <source>The block comment that starts here is never closed.</source>
        <translation>Le bloc de commentaire qui commence ici n’est jamais fermé.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>The closing quote of a text is missing.</source>
        <translation>Il manque le guillemet fermant d’un texte.</translation>
    </message>
    <message>
        <source>This “%1” has no opening bracket.</source>
        <translation>Ce «&#xa0;%1&#xa0;» ne ferme rien.</translation>
    </message>
    <message>
        <source>The “%1” of line %2 is not closed before this statement.</source>
        <translation>Le «&#xa0;%1&#xa0;» de la ligne %2 n’est pas fermé avant cette instruction.</translation>
    </message>
    <message>
        <source>The statement is incomplete.</source>
        <translation>L’instruction est incomplète.</translation>
    </message>
    <message>
        <source>“%1” is not understood here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas compris ici.</translation>
    </message>
    <message>
        <source>Loads that depend on voltage were written at constant power, so voltages will differ.</source>
        <translation>Les charges qui dépendent de la tension ont été écrites à puissance constante&#xa0;: les tensions différeront.</translation>
    </message>
    <message>
        <source>Buses that no source supplies were written as isolated (type 4).</source>
        <translation>Les jeux de barres qu’aucune source n’alimente ont été écrits comme isolés (type 4).</translation>
    </message>
    <message>
        <source>MATPOWER has no bus 0, so that bus was given the number after the highest.</source>
        <translation>MATPOWER n’a pas de jeu de barres 0&#xa0;: celui-ci a reçu le numéro qui suit le plus grand.</translation>
    </message>
    <message>
        <source>MATPOWER cannot solve branches that have no impedance.</source>
        <translation>MATPOWER ne sait pas résoudre les branches sans impédance.</translation>
    </message>
    <message>
        <source>Ratings in amperes were written in MVA at nominal voltage.</source>
        <translation>Les limites en ampères ont été écrites en MVA, à la tension nominale.</translation>
    </message>
    <message>
        <source>MATPOWER does not record which branches are locked or have no switch.</source>
        <translation>MATPOWER n’indique pas quelles branches sont verrouillées ou sans interrupteur.</translation>
    </message>
    <message>
        <source>Unknown fuel costs were written as zero.</source>
        <translation>Les coûts de combustible inconnus ont été écrits nuls.</translation>
    </message>
    <message>
        <source>Emission data will be read back on an earlier generator of the same bus.</source>
        <translation>Les données d’émission seront relues sur un générateur précédent du même jeu de barres.</translation>
    </message>
    <message>
        <source>Commitment data will be read back on an earlier generator of the same bus.</source>
        <translation>Les données d’engagement seront relues sur un générateur précédent du même jeu de barres.</translation>
    </message>
    <message>
        <source>Loads and shunts that are out of service were left out.</source>
        <translation>Les charges et les shunts hors service ont été omis.</translation>
    </message>
    <message>
        <source>Profiles were left out.</source>
        <translation>Les profils ont été omis.</translation>
    </message>
    <message>
        <source>Scenarios were left out.</source>
        <translation>Les scénarios ont été omis.</translation>
    </message>
    <message>
        <source>Constant-impedance loads were written as shunts.</source>
        <translation>Les charges à impédance constante ont été écrites comme des shunts.</translation>
    </message>
    <message>
        <source>Capacitors of constant kvar were taken off the load of their bus.</source>
        <translation>Les condensateurs à kvar constants ont été déduits de la charge de leur jeu de barres.</translation>
    </message>
    <message>
        <source>The names of loads and shunts were left out.</source>
        <translation>Les noms des charges et des shunts ont été omis.</translation>
    </message>
    <message>
        <source>The lengths and conductors of lines were left out.</source>
        <translation>Les longueurs et les conducteurs des lignes ont été omis.</translation>
    </message>
    <message>
        <source>The catalogue of conductors was left out.</source>
        <translation>Le catalogue des conducteurs a été omis.</translation>
    </message>
    <message>
        <source>The drawing and its notes were left out.</source>
        <translation>Le schéma et ses notes ont été omis.</translation>
    </message>
    <message>
        <source>The cost model must be 1 (piecewise linear) or 2 (polynomial).</source>
        <translation>Le modèle de coût doit être 1 (linéaire par morceaux) ou 2 (polynomial).</translation>
    </message>
    <message>
        <source>The row does not hold the %1 cost terms that it announces.</source>
        <translation>La ligne ne contient pas les %1 termes de coût qu’elle annonce.</translation>
    </message>
    <message>
        <source>The costs on line %1 were left out: the table has %2 rows, and there are %3 generators.</source>
        <translation>Les coûts de la ligne %1 ont été omis&#xa0;: le tableau a %2 lignes pour %3 générateurs.</translation>
    </message>
    <message>
        <source>The costs of reactive power are not modelled.</source>
        <translation>Les coûts de la puissance réactive ne sont pas modélisés.</translation>
    </message>
    <message>
        <source>Bus %1 has no generator left for this row.</source>
        <translation>Le jeu de barres %1 n’a plus de générateur pour cette ligne.</translation>
    </message>
    <message>
        <source>The hours of the day must follow one another.</source>
        <translation>Les heures de la journée doivent se suivre.</translation>
    </message>
    <message>
        <source>There is no bus %1.</source>
        <translation>Il n’y a pas de jeu de barres %1.</translation>
    </message>
    <message>
        <source>The bus type must be 1, 2, 3 or 4, not %1.</source>
        <translation>Le type de jeu de barres doit être 1, 2, 3 ou 4, et non %1.</translation>
    </message>
    <message>
        <source>Bus %1 is listed twice.</source>
        <translation>Le jeu de barres %1 figure deux fois.</translation>
    </message>
    <message>
        <source>The status of a branch must be 0 or 1, not %1.</source>
        <translation>L’état d’une branche doit être 0 ou 1, et non %1.</translation>
    </message>
    <message>
        <source>Generators at one bus have different voltage set-points. As in MATPOWER, that of the last one is used.</source>
        <translation>Des générateurs d’un même jeu de barres ont des consignes de tension différentes. Comme dans MATPOWER, celle du dernier est retenue.</translation>
    </message>
    <message>
        <source>No reference bus has a running generator. As in MATPOWER, the first PV bus, %1, is the source.</source>
        <translation>Aucun jeu de barres de référence n’a de générateur en marche. Comme dans MATPOWER, le premier jeu de barres PV, le %1, sert de source.</translation>
    </message>
    <message>
        <source>The case has no source: it needs a reference bus (type 3) with a generator.</source>
        <translation>Le cas n’a pas de source&#xa0;: il lui faut un jeu de barres de référence (type 3) avec un générateur.</translation>
    </message>
    <message>
        <source>Only versions 1 and 2 of the MATPOWER format are known, not “%1”.</source>
        <translation>Seules les versions 1 et 2 du format MATPOWER sont connues, pas «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The base power must be above zero.</source>
        <translation>La puissance de base doit être supérieure à zéro.</translation>
    </message>
    <message>
        <source>%1 is not modelled, and was left out.</source>
        <translation>%1 n’est pas modélisé, et a été omis.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>Column %1 is not a real number.</source>
        <translation>La colonne %1 n’est pas un nombre réel.</translation>
    </message>
    <message>
        <source>Column %1 cannot be infinite.</source>
        <translation>La colonne %1 ne peut pas être infinie.</translation>
    </message>
    <message>
        <source>Column %1 must be a whole number of up to nine digits, not %2.</source>
        <translation>La colonne %1 doit être un entier de neuf chiffres au plus, et non %2.</translation>
    </message>
    <message>
        <source>The file ends without giving %1: it is cut short, or is not a MATPOWER case.</source>
        <translation>Le fichier finit sans donner %1&#xa0;: il est tronqué, ou ce n’est pas un cas MATPOWER.</translation>
    </message>
    <message>
        <source>%1 needs at least %2 columns, and has %3.</source>
        <translation>%1 demande au moins %2 colonnes, et en a %3.</translation>
    </message>
    <message>
        <source>“%1” needs a list in square brackets here.</source>
        <translation>«&#xa0;%1&#xa0;» demande ici une liste entre crochets.</translation>
    </message>
    <message>
        <source>“%1” needs an object in curly brackets here.</source>
        <translation>«&#xa0;%1&#xa0;» demande ici un objet entre accolades.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Il manque «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a known key here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une clé connue ici.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois.</translation>
    </message>
    <message>
        <source>This is not a Luciole network: it lacks &quot;format&quot;: &quot;luciole&quot;.</source>
        <translation>Ce n’est pas un réseau Luciole&#xa0;: il y manque &quot;format&quot;: &quot;luciole&quot;.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Luciole reads up to version %2. Open it with a newer Luciole.</source>
        <translation>Le fichier est au format %1, et cette version de Luciole lit jusqu’au format %2. Ouvrez-le avec une version plus récente.</translation>
    </message>
    <message>
        <source>“%1” must be 1 or more.</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir au moins 1.</translation>
    </message>
    <message>
        <source>“%1” names a row that does not exist.</source>
        <translation>«&#xa0;%1&#xa0;» désigne une ligne qui n’existe pas.</translation>
    </message>
    <message>
        <source>There is no profile %1.</source>
        <translation>Il n’y a pas de profil %1.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, without quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier, sans guillemets.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir true ou false.</translation>
    </message>
    <message>
        <source>“%1” must be a number, without quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre, sans guillemets.</translation>
    </message>
    <message>
        <source>“%1” must be text in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>A point of “%1” must have two numbers.</source>
        <translation>Un point de «&#xa0;%1&#xa0;» doit comporter deux nombres.</translation>
    </message>
    <message>
        <source>“%1” must be one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» doit être l’une de ces valeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The network cannot be saved: one of its values is not a number.</source>
        <translation>Impossible d’enregistrer le réseau&#xa0;: l’une de ses valeurs n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Give the speeds of column “%1” in m/s or km/h.</source>
        <translation>Donnez les vitesses de la colonne «&#xa0;%1&#xa0;» en m/s ou en km/h.</translation>
    </message>
    <message>
        <source>There is no column of values, apart from times.</source>
        <translation>Il n’y a aucune colonne de valeurs, hormis le temps.</translation>
    </message>
    <message>
        <source>This line is blank, so a value may be missing. Fill it in or remove it.</source>
        <translation>Cette ligne est vide&#xa0;: il manque peut-être une valeur. Remplissez-la ou supprimez-la.</translation>
    </message>
    <message>
        <source>Column %1 has no value.</source>
        <translation>La colonne %1 n’a pas de valeur.</translation>
    </message>
    <message>
        <source>“%1” in column %2 is not a number.</source>
        <translation>«&#xa0;%1&#xa0;», dans la colonne %2, n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 has several sheets. Hide all but that of the profile, or paste its cells.</source>
        <translation>%1 a plusieurs feuilles. Masquez-les toutes sauf celle du profil, ou collez ses cellules.</translation>
    </message>
    <message>
        <source>There are no values. A profile has one row of numbers for each step.</source>
        <translation>Il n’y a aucune valeur. Un profil a une ligne de nombres par pas de temps.</translation>
    </message>
    <message>
        <source>The commas may be decimal marks or may separate two columns. Add a heading, such as “load” or “hour,load”.</source>
        <translation>Les virgules peuvent être décimales ou séparer deux colonnes. Ajoutez un en-tête, comme «&#xa0;charge&#xa0;» ou «&#xa0;heure,charge&#xa0;».</translation>
    </message>
    <message>
        <source>This row has %1 columns, but the heading on line %2 names %3. If commas are decimal marks, separate the columns with semicolons or tabs.</source>
        <translation>Cette ligne a %1 colonnes, mais l’en-tête de la ligne %2 en nomme %3. Si les virgules sont décimales, séparez les colonnes par des points-virgules ou des tabulations.</translation>
    </message>
    <message>
        <source>“%1” is not a unit of time. Use ms, s, min, h or d.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité de temps. Utilisez ms, s, min, h ou jour.</translation>
    </message>
    <message>
        <source>The times in column %1 are too large to be hours. Give their unit in the heading, as in “time (s)”.</source>
        <translation>Les temps de la colonne %1 sont trop grands pour être des heures. Donnez leur unité dans l’en-tête, comme dans «&#xa0;temps (s)&#xa0;».</translation>
    </message>
    <message>
        <source>The dates, such as “%1”, may start with the day or with the month. Write them as year-month-day.</source>
        <translation>Les dates, comme «&#xa0;%1&#xa0;», peuvent commencer par le jour ou par le mois. Écrivez-les sous la forme année-mois-jour.</translation>
    </message>
    <message>
        <source>“%1” is not a date or time like those above it.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date ou une heure comme les précédentes.</translation>
    </message>
    <message>
        <source>The time “%1” is not later than the one before it.</source>
        <translation>L’instant «&#xa0;%1&#xa0;» n’est pas postérieur au précédent.</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1, row %2, column %3: %4</source>
        <translation>%1, ligne %2, colonne %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Further faults, not listed: %1.</source>
        <translation>Autres erreurs, non listées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its name must end in .csv or .xlsx.</source>
        <translation>Impossible d’écrire %1&#xa0;: son nom doit finir par .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 has more than %2 million elements, the most that is read.</source>
        <translation>%1 compte plus de %2 millions d’éléments, le maximum lisible.</translation>
    </message>
    <message>
        <source>The table of branches has no rows.</source>
        <translation>Le tableau des branches est vide.</translation>
    </message>
    <message>
        <source>“%1” is not a bus number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un numéro de jeu de barres.</translation>
    </message>
    <message>
        <source>Buses whose voltage is in the table keep it, though it is not %1.</source>
        <translation>Les jeux de barres dont le tableau donne la tension la gardent, bien qu’elle diffère de %1.</translation>
    </message>
    <message>
        <source>Bus %1 already has a load, and this one was added to it.</source>
        <translation>Le jeu de barres %1 a déjà une charge&#xa0;; celle-ci s’y ajoute.</translation>
    </message>
    <message>
        <source>There is no bus “%1” to be the source.</source>
        <translation>Il n’y a pas de jeu de barres «&#xa0;%1&#xa0;» pour servir de source.</translation>
    </message>
    <message>
        <source>No branch reaches these buses: %1.</source>
        <translation>Aucune branche n’atteint ces jeux de barres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The table of buses leaves out these buses: %1.</source>
        <translation>Le tableau des jeux de barres omet ceux-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No column was recognised as “%1”.</source>
        <translation>Aucune colonne n’a été reconnue comme «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a second column of “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» est une seconde colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Column “%1” was not read.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a pas été lue.</translation>
    </message>
    <message>
        <source>The unit of “%1” is not known.</source>
        <translation>L’unité de «&#xa0;%1&#xa0;» est inconnue.</translation>
    </message>
    <message>
        <source>Impedances per unit of length need a column of lengths.</source>
        <translation>Les impédances linéiques demandent une colonne de longueurs.</translation>
    </message>
    <message>
        <source>Resistance, reactance and susceptance must all be in per unit, or none.</source>
        <translation>La résistance, la réactance et la susceptance doivent être toutes en pu, ou aucune.</translation>
    </message>
    <message>
        <source>Loads in kVA need a power factor.</source>
        <translation>Les charges en kVA demandent un facteur de puissance.</translation>
    </message>
    <message>
        <source>The loads have no reactive power or power factor, so they draw none.</source>
        <translation>Les charges n’ont ni puissance réactive ni facteur de puissance&#xa0;: elles n’appellent pas de réactif.</translation>
    </message>
    <message>
        <source>%1 Settle it with %2.</source>
        <translation>%1 Précisez-le avec %2.</translation>
    </message>
    <message>
        <source>%1 was not read.</source>
        <translation>%1 n’a pas été lu.</translation>
    </message>
    <message>
        <source>Both %1 and %2 give loads.</source>
        <translation>%1 et %2 donnent tous deux des charges.</translation>
    </message>
    <message>
        <source>There is no table of branches, with a sending and a receiving bus in each row.</source>
        <translation>Il n’y a pas de tableau des branches, avec un jeu de barres amont et un aval sur chaque ligne.</translation>
    </message>
    <message>
        <source>The line voltage is not given.</source>
        <translation>La tension composée n’est pas donnée.</translation>
    </message>
    <message>
        <source>Values in per unit need their base power.</source>
        <translation>Les valeurs en pu demandent leur puissance de base.</translation>
    </message>
    <message>
        <source>No loads were found.</source>
        <translation>Aucune charge n’a été trouvée.</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non lue</translation>
    </message>
    <message>
        <source>Row number</source>
        <translation>N° d’ordre</translation>
    </message>
    <message>
        <source>Sending bus</source>
        <translation>JdB amont</translation>
    </message>
    <message>
        <source>Receiving bus</source>
        <translation>JdB aval</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Jeu de barres</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>Réactance</translation>
    </message>
    <message>
        <source>Susceptance</source>
        <translation>Susceptance</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Tap ratio</source>
        <translation>Rapport de prise</translation>
    </message>
    <message>
        <source>State (1 is closed)</source>
        <translation>État (1 = fermé)</translation>
    </message>
    <message>
        <source>State (1 is open)</source>
        <translation>État (1 = ouvert)</translation>
    </message>
    <message>
        <source>Active load</source>
        <translation>Charge active</translation>
    </message>
    <message>
        <source>Reactive load</source>
        <translation>Charge réactive</translation>
    </message>
    <message>
        <source>Apparent load</source>
        <translation>Charge apparente</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>Facteur de puissance</translation>
    </message>
    <message>
        <source>Capacitor</source>
        <translation>Condensateur</translation>
    </message>
    <message>
        <source>Nominal voltage</source>
        <translation>Tension nominale</translation>
    </message>
    <message>
        <source>Bus type</source>
        <translation>Type de JdB</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Position x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>Position y</translation>
    </message>
    <message>
        <source>These branches are listed as tie lines, and were opened: %1.</source>
        <translation>Ces branches sont données comme bouclages, et ont été ouvertes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These branches close loops, and were opened: %1.</source>
        <translation>Ces branches ferment des boucles, et ont été ouvertes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These branches come last, close loops and have no load, so they were taken for open ties: %1.</source>
        <translation>Ces branches viennent en dernier, ferment des boucles et n’ont pas de charge&#xa0;; elles ont été prises pour des bouclages ouverts&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No state is given for these branches, which close loops and were left closed: %1.</source>
        <translation>Aucun état n’est donné pour ces branches, qui ferment des boucles et sont restées fermées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The source is at bus %1, as its type says.</source>
        <translation>La source est au jeu de barres %1, comme l’indique son type.</translation>
    </message>
    <message>
        <source>The source is at bus %1, the only one that sends and never receives.</source>
        <translation>La source est au jeu de barres %1, le seul qui soit toujours en amont.</translation>
    </message>
    <message>
        <source>The network is in separate parts, each given a source at its first bus: %1.</source>
        <translation>Le réseau est en plusieurs parties, et chacune a reçu une source à son premier jeu de barres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The source was put at bus %1, which has the lowest number and no load.</source>
        <translation>La source a été placée au jeu de barres %1, qui a le plus petit numéro et aucune charge.</translation>
    </message>
    <message>
        <source>The tables do not show which bus is the source.</source>
        <translation>Les tableaux n’indiquent pas quel jeu de barres est la source.</translation>
    </message>
    <message>
        <source>A power factor must be above 0 and at most 1.</source>
        <translation>Un facteur de puissance doit être supérieur à 0 et au plus égal à 1.</translation>
    </message>
    <message>
        <source>“%1” is not a number above zero.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre supérieur à zéro.</translation>
    </message>
    <message>
        <source>There is no table of buses.</source>
        <translation>Il n’y a pas de tableau des jeux de barres.</translation>
    </message>
    <message>
        <source>“%1” was taken for a remark or a total, and skipped.</source>
        <translation>La ligne «&#xa0;%1&#xa0;» a été prise pour une remarque ou un total, et ignorée.</translation>
    </message>
    <message>
        <source>“%1” has no value.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur.</translation>
    </message>
    <message>
        <source>The comma in “%1” may mark decimals or thousands. Remove it, or add a decimal.</source>
        <translation>La virgule de «&#xa0;%1&#xa0;» peut marquer les décimales ou les milliers. Supprimez-la, ou ajoutez une décimale.</translation>
    </message>
    <message>
        <source>“%1” is not a state. Write closed or open, or 1 or 0.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un état. Écrivez fermé ou ouvert, ou bien 1 ou 0.</translation>
    </message>
    <message>
        <source>The state is missing. Write closed or open, or 1 or 0.</source>
        <translation>Il manque l’état. Écrivez fermé ou ouvert, ou bien 1 ou 0.</translation>
    </message>
    <message>
        <source>A resistance cannot be negative.</source>
        <translation>Une résistance ne peut pas être négative.</translation>
    </message>
    <message>
        <source>The apparent power is less than one of its parts.</source>
        <translation>La puissance apparente est inférieure à l’une de ses composantes.</translation>
    </message>
    <message>
        <source>This value has no heading. If commas are decimal marks, separate the columns with semicolons or tabs.</source>
        <translation>Cette valeur n’a pas d’en-tête. Si les virgules sont décimales, séparez les colonnes par des points-virgules ou des tabulations.</translation>
    </message>
    <message>
        <source>Each point needs two numbers.</source>
        <translation>Chaque point demande deux nombres.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier.</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>La cellule est vide.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 MB, the most that is read.</source>
        <translation>Décompressé, %1 dépasse %2 Mo, le maximum lisible.</translation>
    </message>
    <message>
        <source>A workbook holds at most 1,048,576 rows to a sheet and 32,767 characters to a cell.</source>
        <translation>Un classeur contient au plus 1&#xa0;048&#xa0;576 lignes par feuille et 32&#xa0;767 caractères par cellule.</translation>
    </message>
    <message>
        <source>The workbook could not be put together in the folder for temporary files.</source>
        <translation>Impossible d’assembler le classeur dans le dossier des fichiers temporaires.</translation>
    </message>
    <message>
        <source>Scenario “%1” does not fit the network. %2</source>
        <translation>Le scénario «&#xa0;%1&#xa0;» ne convient pas au réseau. %2</translation>
    </message>
    <message>
        <source>The network has no scenarios.</source>
        <translation>Le réseau n’a pas de scénarios.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”. There are: %2.</source>
        <translation>Il n’y a pas de scénario «&#xa0;%1&#xa0;». Les scénarios sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>load at %1</source>
        <translation>charge à %1</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>ajouts&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 altered</source>
        <translation>modifications&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation>retraits&#xa0;: %1</translation>
    </message>
    <message>
        <source>no changes</source>
        <translation>aucune modification</translation>
    </message>
    <message>
        <source>a bus number cannot be negative</source>
        <translation>un numéro de jeu de barres ne peut pas être négatif</translation>
    </message>
    <message>
        <source>another bus already has this number</source>
        <translation>un autre jeu de barres porte déjà ce numéro</translation>
    </message>
    <message>
        <source>the nominal voltage cannot be negative</source>
        <translation>la tension nominale ne peut pas être négative</translation>
    </message>
    <message>
        <source>a voltage limit cannot be negative</source>
        <translation>une limite de tension ne peut pas être négative</translation>
    </message>
    <message>
        <source>the lower voltage limit is above the upper one</source>
        <translation>la limite basse de tension dépasse la limite haute</translation>
    </message>
    <message>
        <source>it ends at a bus that does not exist</source>
        <translation>une extrémité est à un jeu de barres qui n’existe pas</translation>
    </message>
    <message>
        <source>both its ends are at the same bus</source>
        <translation>ses deux extrémités sont au même jeu de barres</translation>
    </message>
    <message>
        <source>an impedance in ohms needs a nominal voltage at bus %1</source>
        <translation>une impédance en ohms demande une tension nominale au jeu de barres %1</translation>
    </message>
    <message>
        <source>the tap ratio must be above zero</source>
        <translation>le rapport de prise doit être supérieur à zéro</translation>
    </message>
    <message>
        <source>the rating cannot be negative</source>
        <translation>la limite ne peut pas être négative</translation>
    </message>
    <message>
        <source>the length cannot be negative</source>
        <translation>la longueur ne peut pas être négative</translation>
    </message>
    <message>
        <source>the lower angle limit is above the upper one</source>
        <translation>la limite basse d’angle dépasse la limite haute</translation>
    </message>
    <message>
        <source>its cost is both a polynomial and a list of points</source>
        <translation>son coût est à la fois un polynôme et une liste de points</translation>
    </message>
    <message>
        <source>a cost curve needs two or more points, in rising order of power</source>
        <translation>une courbe de coût demande au moins deux points, par puissance croissante</translation>
    </message>
    <message>
        <source>its cooling time must be above zero, and its minimum times not negative</source>
        <translation>son temps de refroidissement doit être supérieur à zéro, et ses durées minimales positives ou nulles</translation>
    </message>
    <message>
        <source>its output cannot be negative</source>
        <translation>sa production ne peut pas être négative</translation>
    </message>
    <message>
        <source>a power factor must be above 0 and at most 1</source>
        <translation>un facteur de puissance doit être supérieur à 0 et au plus égal à 1</translation>
    </message>
    <message>
        <source>the cut-in, rated and cut-out wind speeds must rise in that order</source>
        <translation>les vitesses de vent de démarrage, nominale et de coupure doivent croître dans cet ordre</translation>
    </message>
    <message>
        <source>it has no values</source>
        <translation>il n’a aucune valeur</translation>
    </message>
    <message>
        <source>its time step must be above zero</source>
        <translation>son pas de temps doit être supérieur à zéro</translation>
    </message>
    <message>
        <source>it needs one time for each value, in rising order</source>
        <translation>il lui faut un instant par valeur, en ordre croissant</translation>
    </message>
    <message>
        <source>its values cannot be negative</source>
        <translation>ses valeurs ne peuvent pas être négatives</translation>
    </message>
    <message>
        <source>its load level cannot be negative</source>
        <translation>son niveau de charge ne peut pas être négatif</translation>
    </message>
    <message>
        <source>it follows a profile that does not exist</source>
        <translation>le profil suivi n’existe pas</translation>
    </message>
    <message>
        <source>only a wind unit can follow a profile of wind speed</source>
        <translation>seule une éolienne peut suivre un profil de vitesse du vent</translation>
    </message>
    <message>
        <source>one of its values is not a finite number</source>
        <translation>l’une de ses valeurs n’est pas un nombre fini</translation>
    </message>
    <message>
        <source>its place on the diagram cannot be drawn</source>
        <translation>sa position sur le schéma est impossible à dessiner</translation>
    </message>
    <message>
        <source>the lower active power limit is above the upper one</source>
        <translation>la limite basse de puissance active dépasse la limite haute</translation>
    </message>
    <message>
        <source>the voltage set-point must be above zero</source>
        <translation>la consigne de tension doit être supérieure à zéro</translation>
    </message>
    <message>
        <source>the lower reactive power limit is above the upper one</source>
        <translation>la limite basse de puissance réactive dépasse la limite haute</translation>
    </message>
    <message>
        <source>Source at bus %1</source>
        <translation>Source au JdB %1</translation>
    </message>
    <message>
        <source>Generator at bus %1</source>
        <translation>Générateur au JdB %1</translation>
    </message>
    <message>
        <source>Capacitor at bus %1</source>
        <translation>Condensateur au JdB %1</translation>
    </message>
    <message>
        <source>Shunt at bus %1</source>
        <translation>Shunt au JdB %1</translation>
    </message>
    <message>
        <source>Load at bus %1</source>
        <translation>Charge au JdB %1</translation>
    </message>
    <message>
        <source>DG at bus %1</source>
        <translation>PD au JdB %1</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>the base power must be above zero</source>
        <translation>la puissance de base doit être supérieure à zéro</translation>
    </message>
    <message>
        <source>it stands at a bus that does not exist</source>
        <translation>son jeu de barres n’existe pas</translation>
    </message>
    <message>
        <source>Bus %1</source>
        <translation>JdB %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Transformer %1</source>
        <translation>Transformateur %1</translation>
    </message>
    <message>
        <source>Profile “%1”</source>
        <translation>Profil «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Conductor “%1”</source>
        <translation>Conducteur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Scenario “%1”</source>
        <translation>Scénario «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>An element</source>
        <translation>Un élément</translation>
    </message>
    <message>
        <source>Plans cannot be valued: at some load level, the network as it stands has no solution to compare them with.</source>
        <translation>Impossible de valoriser les plans&#xa0;: à un niveau de charge, le réseau actuel n’a pas de solution à laquelle les comparer.</translation>
    </message>
    <message>
        <source>Running the methods</source>
        <translation>Exécution des méthodes</translation>
    </message>
    <message>
        <source>Trying every combination</source>
        <translation>Essai de toutes les combinaisons</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>There are too many combinations to try them all. Use the automatic method (auto), name fewer candidate buses, lock switches, or set a time limit.</source>
        <translation>Il y a trop de combinaisons pour les essayer toutes. Utilisez la méthode automatique (auto), réduisez les jeux de barres candidats, verrouillez des interrupteurs ou fixez une durée maximale.</translation>
    </message>
    <message>
        <source>There are too many combinations to try them all. Use the automatic method (auto), name fewer candidate buses, or set a time limit.</source>
        <translation>Il y a trop de combinaisons pour les essayer toutes. Utilisez la méthode automatique (auto), réduisez les jeux de barres candidats ou fixez une durée maximale.</translation>
    </message>
    <message>
        <source>Running an optimal power flow for each set of sites</source>
        <translation>Écoulement optimal pour chaque choix d’emplacements</translation>
    </message>
    <message>
        <source>An optimal power flow can only judge the placing of new DGs, within the limits. It cannot be combined with capacitors, switches, existing DGs, ignored limits or the net present value.</source>
        <translation>Un écoulement de puissance optimal ne peut juger que le placement de nouvelles PD, dans les limites. Il ne se combine pas avec les condensateurs, les interrupteurs, les PD existantes, les limites ignorées ou la valeur actuelle nette.</translation>
    </message>
    <message>
        <source>No plan was found whose load flow has a solution.</source>
        <translation>Aucun plan trouvé n’a d’écoulement de puissance qui converge.</translation>
    </message>
    <message>
        <source>No plan keeps every limit. This one breaks them least.</source>
        <translation>Aucun plan ne respecte toutes les limites. Celui-ci les dépasse le moins.</translation>
    </message>
    <message>
        <source>No plan was found that keeps every limit. This one breaks them least.</source>
        <translation>Aucun plan trouvé ne respecte toutes les limites. Celui-ci les dépasse le moins.</translation>
    </message>
    <message>
        <source>Without the plan, the load flow has no solution.</source>
        <translation>Sans le plan, l’écoulement de puissance n’a pas de solution.</translation>
    </message>
    <message>
        <source>Units left out because their best size is zero: %1.</source>
        <translation>Unités écartées parce que leur meilleure taille est nulle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Candidate buses left out because they have a source or no supply: %1.</source>
        <translation>Jeux de barres candidats écartés parce qu’ils ont une source ou ne sont pas alimentés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The network stays meshed: a loop has no switch that may be opened.</source>
        <translation>Le réseau reste maillé&#xa0;: une boucle n’a aucun interrupteur que l’on puisse ouvrir.</translation>
    </message>
    <message>
        <source>The network has no tie that may be closed, so it has only one configuration.</source>
        <translation>Le réseau n’a aucun bouclage que l’on puisse fermer&#xa0;: il n’a qu’une configuration.</translation>
    </message>
    <message>
        <source>The loss rises because the plan must be radial and supply every bus, which the network now does not.</source>
        <translation>Les pertes augmentent parce que le plan doit être radial et alimenter tous les jeux de barres, ce qui n’est pas le cas du réseau actuel.</translation>
    </message>
    <message>
        <source>It was stopped before the plan could be valued and checked at each load level.</source>
        <translation>Le calcul a été interrompu avant que le plan soit valorisé et vérifié à chaque niveau de charge.</translation>
    </message>
    <message>
        <source>There is no net present value: at some load level and year, the load flow has no solution with the plan or without it.</source>
        <translation>Il n’y a pas de valeur actuelle nette&#xa0;: pour un niveau de charge et une année, l’écoulement de puissance n’a pas de solution, avec ou sans le plan.</translation>
    </message>
    <message>
        <source>At load level %1, limits are first broken in year %2, when voltages run from %3 to %4.</source>
        <translation>Au niveau de charge %1, les limites sont dépassées dès l’année %2, où les tensions vont de %3 à %4.</translation>
    </message>
    <message>
        <source>No plan was found that keeps every limit at each load level. This one breaks them least.</source>
        <translation>Aucun plan trouvé ne respecte toutes les limites à chaque niveau de charge. Celui-ci les dépasse le moins.</translation>
    </message>
    <message>
        <source>Without the plan, no dispatch was found that keeps every limit.</source>
        <translation>Sans le plan, aucune répartition trouvée ne respecte toutes les limites.</translation>
    </message>
    <message>
        <source>There is nothing to plan. Add DGs (--dg) or capacitors (--capacitors), or let the switches move (--reconfigure).</source>
        <translation>Il n’y a rien à planifier. Ajoutez des PD (--dg) ou des condensateurs (--capacitors), ou autorisez les manœuvres (--reconfigure).</translation>
    </message>
    <message>
        <source>A net present value needs at least one load level and one year.</source>
        <translation>Une valeur actuelle nette demande au moins un niveau de charge et une année.</translation>
    </message>
    <message>
        <source>There is no branch %1 to lock.</source>
        <translation>Il n’y a pas de branche %1 à verrouiller.</translation>
    </message>
    <message>
        <source>The network has no source in service, so there is nothing to plan.</source>
        <translation>Le réseau n’a aucune source en service&#xa0;: il n’y a rien à planifier.</translation>
    </message>
    <message>
        <source>Making the network radial with every bus supplied takes %1 switch operations, and only %2 are allowed.</source>
        <translation>Rendre le réseau radial en alimentant tous les jeux de barres demande %1 manœuvres, pour un maximum autorisé de %2.</translation>
    </message>
    <message>
        <source>The candidate bus %1 does not exist.</source>
        <translation>Le jeu de barres candidat %1 n’existe pas.</translation>
    </message>
    <message>
        <source>Each unit needs a supplied candidate bus of its own, other than a source&apos;s. Units: %1; such buses: %2.</source>
        <translation>Chaque unité demande son propre jeu de barres candidat, alimenté et sans source. Unités&#xa0;: %1&#xa0;; jeux de barres possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The number of sizes given (%1) differs from the number of units (%2).</source>
        <translation>Le nombre de tailles données (%1) diffère du nombre d’unités (%2).</translation>
    </message>
    <message>
        <source>The smallest size of a unit, %1, is above the largest, %2.</source>
        <translation>La taille minimale d’une unité, %1, dépasse la taille maximale, %2.</translation>
    </message>
    <message>
        <source>The capacitor step, %1, is above the largest size, %2.</source>
        <translation>Le gradin de condensateur, %1, dépasse la taille maximale, %2.</translation>
    </message>
    <message>
        <source>The outputs of existing DGs can be chosen only for the least loss.</source>
        <translation>La production des PD existantes ne peut être choisie que pour minimiser les pertes.</translation>
    </message>
    <message>
        <source>The network has no working DG whose output could be chosen.</source>
        <translation>Le réseau n’a aucune PD en service dont on puisse choisir la production.</translation>
    </message>
    <message>
        <source>The penetration allows %1 of DG, which the DGs already there and the smallest new ones exceed.</source>
        <translation>Le taux de pénétration autorise %1 de PD, ce que dépassent les PD existantes et les plus petites des nouvelles.</translation>
    </message>
    <message>
        <source>The budget does not pay for the smallest units allowed.</source>
        <translation>Le budget ne couvre pas les plus petites unités autorisées.</translation>
    </message>
    <message>
        <source>Trying smaller budgets</source>
        <translation>Essai de budgets plus petits</translation>
    </message>
    <message>
        <source>Firefly</source>
        <translation>Lucioles</translation>
    </message>
    <message>
        <source>Bee colony</source>
        <translation>Colonie d’abeilles</translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation>Algorithme génétique</translation>
    </message>
    <message>
        <source>Particle swarm</source>
        <translation>Essaim particulaire</translation>
    </message>
    <message>
        <source>Differential evolution</source>
        <translation>Évolution différentielle</translation>
    </message>
    <message>
        <source>Frog leaping</source>
        <translation>Sauts de grenouilles</translation>
    </message>
    <message>
        <source>Ant colony</source>
        <translation>Colonie de fourmis</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Recherche tabou</translation>
    </message>
    <message>
        <source>There is no branch %1; the network has %2.</source>
        <translation>Il n’y a pas de branche %1&#xa0;; le réseau en a %2.</translation>
    </message>
    <message>
        <source>Branch %1 cannot be both opened and closed.</source>
        <translation>La branche %1 ne peut pas être à la fois ouverte et fermée.</translation>
    </message>
    <message>
        <source>“%1” is not of the form %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme %2.</translation>
    </message>
    <message>
        <source>The size in “%1” cannot be negative.</source>
        <translation>La taille dans «&#xa0;%1&#xa0;» ne peut pas être négative.</translation>
    </message>
    <message>
        <source>Bus %1 would have a lower limit of %2 and an upper one of %3.</source>
        <translation>Le jeu de barres %1 aurait une limite basse de %2 et une limite haute de %3.</translation>
    </message>
    <message>
        <source>Start from the scenario of this name.</source>
        <translation>Partir du scénario de ce nom.</translation>
    </message>
    <message>
        <source>Multiply every load.</source>
        <translation>Multiplier toutes les charges.</translation>
    </message>
    <message>
        <source>Open these branches.</source>
        <translation>Ouvrir ces branches.</translation>
    </message>
    <message>
        <source>Close these branches.</source>
        <translation>Fermer ces branches.</translation>
    </message>
    <message>
        <source>Add a DG, as BUS:KW[:KVAR].</source>
        <translation>Ajouter une PD, sous la forme JDB:KW[:KVAR].</translation>
    </message>
    <message>
        <source>Add a capacitor, as BUS:KVAR.</source>
        <translation>Ajouter un condensateur, sous la forme JDB:KVAR.</translation>
    </message>
    <message>
        <source>Replace the lower voltage limit of buses without a source.</source>
        <translation>Remplacer la limite basse de tension des jeux de barres sans source.</translation>
    </message>
    <message>
        <source>Replace the upper voltage limit of buses without a source.</source>
        <translation>Remplacer la limite haute de tension des jeux de barres sans source.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>But</translation>
    </message>
    <message>
        <source>Meet demand and reserve at the least cost, or sell no more than those for the most profit.</source>
        <translation>Couvrir la demande et la réserve au moindre coût, ou en vendre au plus autant pour le plus grand profit.</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Coût minimal</translation>
    </message>
    <message>
        <source>Most profit</source>
        <translation>Profit maximal</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Réserve</translation>
    </message>
    <message>
        <source>As a share of demand: the least spare capacity to keep running or, for profit, the most reserve that can be sold.</source>
        <translation>En part de la demande&#xa0;: la réserve tournante minimale ou, pour le profit, la réserve maximale que l’on peut vendre.</translation>
    </message>
    <message>
        <source>Reserve is paid</source>
        <translation>Réserve payée</translation>
    </message>
    <message>
        <source>Reserve earns its price only when it is called, or for all the time it stands by.</source>
        <translation>La réserve n’est rémunérée que lorsqu’elle est appelée, ou bien tout le temps où elle est disponible.</translation>
    </message>
    <message>
        <source>When delivered</source>
        <translation>À la livraison</translation>
    </message>
    <message>
        <source>For being held</source>
        <translation>À la disponibilité</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>The automatic method also says how far from the best possible its schedule can be.</source>
        <translation>La méthode automatique indique aussi l’écart maximal entre son programme et l’optimum.</translation>
    </message>
    <message>
        <source>Before the day</source>
        <translation>État initial</translation>
    </message>
    <message>
        <source>The state of the units whose commitment data give no initial hours.</source>
        <translation>L’état des groupes dont les données d’engagement ne donnent pas d’heures initiales.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marche</translation>
    </message>
    <message>
        <source>Off and cold</source>
        <translation>Arrêtés et froids</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>La journée</translation>
    </message>
    <message>
        <source>Demand factor</source>
        <translation>Facteur de demande</translation>
    </message>
    <message>
        <source>Multiplies the demand of every hour.</source>
        <translation>Multiplie la demande de chaque heure.</translation>
    </message>
    <message>
        <source>Chance of a call</source>
        <translation>Probabilité d’appel</translation>
    </message>
    <message>
        <source>The probability that reserve is called in an hour.</source>
        <translation>La probabilité que la réserve soit appelée au cours d’une heure.</translation>
    </message>
    <message>
        <source>Schedule ignores fuel</source>
        <translation>Ignorer le combustible</translation>
    </message>
    <message>
        <source>The binary swarm minimises the cost of starts and stops alone, as in the published method. The schedule is then usually dearer.</source>
        <translation>L’essaim binaire ne minimise que le coût des démarrages et des arrêts, comme dans la méthode publiée. Le programme est alors en général plus cher.</translation>
    </message>
    <message>
        <source>No schedule does better.</source>
        <translation>Aucun programme ne fait mieux.</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Profit</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Recettes</translation>
    </message>
    <message>
        <source>Upper bound on profit</source>
        <translation>Borne sup. du profit</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>Coût total</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Combustible</translation>
    </message>
    <message>
        <source>Starts and stops</source>
        <translation>Démarrages et arrêts</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Hours on</source>
        <translation>Heures de marche</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Production</translation>
    </message>
    <message>
        <source>Units on</source>
        <translation>En marche</translation>
    </message>
    <message>
        <source>Spot price</source>
        <translation>Prix spot</translation>
    </message>
    <message>
        <source>Hour of a synthetic day</source>
        <translation>Heure d’une journée synthétique</translation>
    </message>
    <message>
        <source>Units running</source>
        <translation>Groupes en marche</translation>
    </message>
    <message>
        <source>Reserve sold</source>
        <translation>Réserve vendue</translation>
    </message>
    <message>
        <source>Spare capacity</source>
        <translation>Réserve tournante</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Unit commitment, on a synthetic day</source>
        <translation>Engagement des groupes, journée synthétique</translation>
    </message>
    <message>
        <source>Unit commitment</source>
        <translation>Engagement des groupes</translation>
    </message>
    <message>
        <source>Choose which generators run in each hour of the day, for the least cost or the most profit.</source>
        <translation>Choisir les groupes en marche à chaque heure de la journée, pour le moindre coût ou le plus grand profit.</translation>
    </message>
    <message>
        <source>Best schedule while searching</source>
        <translation>Meilleur programme en cours de recherche</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>The methods to compare. The automatic one keeps to no set number of evaluations.</source>
        <translation>Les méthodes à comparer. La méthode automatique ne s’en tient pas à un nombre fixé d’évaluations.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>How many times each method runs, each time with the next seed.</source>
        <translation>Le nombre d’essais de chaque méthode, chacun avec la graine suivante.</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Évaluations</translation>
    </message>
    <message>
        <source>How many plans each run may try. It takes the place of the number of iterations.</source>
        <translation>Le nombre de plans que chaque essai peut évaluer. Il remplace le nombre d’itérations.</translation>
    </message>
    <message>
        <source>Success within</source>
        <translation>Seuil de succès</translation>
    </message>
    <message>
        <source>How near the best value known a run must end to count as a success.</source>
        <translation>L’écart à la meilleure valeur connue en deçà duquel un essai compte comme un succès.</translation>
    </message>
    <message>
        <source>Method settings</source>
        <translation>Réglages des méthodes</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Meilleur</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Pire</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Succès</translation>
    </message>
    <message>
        <source>Feasible runs</source>
        <translation>Essais valides</translation>
    </message>
    <message>
        <source>Time a run</source>
        <translation>Temps/essai</translation>
    </message>
    <message>
        <source>Best loss so far</source>
        <translation>Meilleures pertes atteintes</translation>
    </message>
    <message>
        <source>Best value so far</source>
        <translation>Meilleure valeur atteinte</translation>
    </message>
    <message>
        <source>Final loss</source>
        <translation>Pertes finales</translation>
    </message>
    <message>
        <source>Final value</source>
        <translation>Valeur finale</translation>
    </message>
    <message>
        <source>Choose at least one method to compare.</source>
        <translation>Choisissez au moins une méthode à comparer.</translation>
    </message>
    <message>
        <source>Planning methods compared</source>
        <translation>Méthodes de planification comparées</translation>
    </message>
    <message>
        <source>Success is measured against the proven optimum.</source>
        <translation>Le succès se mesure par rapport à l’optimum prouvé.</translation>
    </message>
    <message>
        <source>Success is measured against the best plan known.</source>
        <translation>Le succès se mesure par rapport au meilleur plan connu.</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Meilleur connu</translation>
    </message>
    <message>
        <source>Runs of each method</source>
        <translation>Essais par méthode</translation>
    </message>
    <message>
        <source>Evaluations a run</source>
        <translation>Évaluations par essai</translation>
    </message>
    <message>
        <source>It ended before any run had found a plan that keeps every limit.</source>
        <translation>Le calcul a pris fin avant qu’un essai trouve un plan qui respecte toutes les limites.</translation>
    </message>
    <message>
        <source>No run found a plan that keeps every limit.</source>
        <translation>Aucun essai n’a trouvé de plan qui respecte toutes les limites.</translation>
    </message>
    <message>
        <source>Compare planning methods</source>
        <translation>Comparer les métaheuristiques</translation>
    </message>
    <message>
        <source>Run the metaheuristics many times on one planning problem, with equal evaluations.</source>
        <translation>Lancer de nombreuses fois les métaheuristiques sur un problème de planification, à nombre égal d’évaluations.</translation>
    </message>
    <message>
        <source>DG cost</source>
        <translation>Coût des PD</translation>
    </message>
    <message>
        <source>The investment in a DG, for each kW of its rating.</source>
        <translation>L’investissement dans une PD, par kW installé.</translation>
    </message>
    <message>
        <source>Capacitor cost</source>
        <translation>Coût des condensateurs</translation>
    </message>
    <message>
        <source>The investment in a bank, for each kvar of its rating.</source>
        <translation>L’investissement dans une batterie de condensateurs, par kvar installé.</translation>
    </message>
    <message>
        <source>DG operation</source>
        <translation>Exploitation des PD</translation>
    </message>
    <message>
        <source>What it costs to run a DG.</source>
        <translation>Le coût d’exploitation d’une PD.</translation>
    </message>
    <message>
        <source>DG maintenance</source>
        <translation>Entretien des PD</translation>
    </message>
    <message>
        <source>What it costs to maintain a DG.</source>
        <translation>Le coût d’entretien d’une PD.</translation>
    </message>
    <message>
        <source>Peak loss value</source>
        <translation>Valeur des pertes de pointe</translation>
    </message>
    <message>
        <source>What each kW of loss saved at the peak is worth, every year.</source>
        <translation>Ce que vaut, chaque année, un kW de pertes évité à la pointe.</translation>
    </message>
    <message>
        <source>Reactive loss value</source>
        <translation>Valeur des pertes réactives</translation>
    </message>
    <message>
        <source>What each kvar of reactive loss saved at the peak is worth, every year.</source>
        <translation>Ce que vaut, chaque année, un kvar de pertes réactives évité à la pointe.</translation>
    </message>
    <message>
        <source>Load growth</source>
        <translation>Croissance de la charge</translation>
    </message>
    <message>
        <source>How much the loads grow each year.</source>
        <translation>La croissance annuelle des charges.</translation>
    </message>
    <message>
        <source>Inflation</source>
        <translation>Inflation</translation>
    </message>
    <message>
        <source>How much prices rise each year.</source>
        <translation>La hausse annuelle des prix.</translation>
    </message>
    <message>
        <source>Interest</source>
        <translation>Actualisation</translation>
    </message>
    <message>
        <source>The yearly rate at which money is discounted.</source>
        <translation>Le taux d’actualisation annuel.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>Over how many years the plan is valued.</source>
        <translation>Le nombre d’années sur lequel le plan est valorisé.</translation>
    </message>
    <message>
        <source>Load levels</source>
        <translation>Niveaux de charge</translation>
    </message>
    <message>
        <source>What the loads are multiplied by at each level. The highest is the peak.</source>
        <translation>Le coefficient des charges à chaque niveau. Le plus élevé est la pointe.</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>Heures par an</translation>
    </message>
    <message>
        <source>How long each load level lasts.</source>
        <translation>La durée de chaque niveau de charge.</translation>
    </message>
    <message>
        <source>Energy prices</source>
        <translation>Prix de l’énergie</translation>
    </message>
    <message>
        <source>The price of energy at each load level.</source>
        <translation>Le prix de l’énergie à chaque niveau de charge.</translation>
    </message>
    <message>
        <source>Limits every year</source>
        <translation>Limites chaque année</translation>
    </message>
    <message>
        <source>Keep the limits at every load level in every year. Otherwise they hold at the present load, and at each level of the first year where the network keeps them now.</source>
        <translation>Respecter les limites à tous les niveaux de charge, chaque année. Sinon, elles valent à la charge actuelle, et à chaque niveau de la première année où le réseau les respecte déjà.</translation>
    </message>
    <message>
        <source>Each load level needs its hours and its price. Levels: %1; hours: %2; prices: %3.</source>
        <translation>Chaque niveau de charge demande sa durée et son prix. Niveaux&#xa0;: %1&#xa0;; durées&#xa0;: %2&#xa0;; prix&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The load levels last %1 together, which is more than a year.</source>
        <translation>Les niveaux de charge durent %1 au total, soit plus d’un an.</translation>
    </message>
    <message>
        <source>Voltage profile</source>
        <translation>Profil de tension</translation>
    </message>
    <message>
        <source>Loss by branch</source>
        <translation>Pertes par branche</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>No solution was found.</source>
        <translation>Aucune solution n’a été trouvée.</translation>
    </message>
    <message>
        <source>No bus is supplied.</source>
        <translation>Aucun jeu de barres n’est alimenté.</translation>
    </message>
    <message>
        <source>An approximation: it leaves out losses and reactive power, and takes every voltage as 1 pu.</source>
        <translation>Une approximation&#xa0;: elle néglige les pertes et le réactif, et prend toutes les tensions à 1 pu.</translation>
    </message>
    <message>
        <source>Converged in 1 iteration.</source>
        <translation>Convergence en 1 itération.</translation>
    </message>
    <message>
        <source>Converged in %1 iterations.</source>
        <translation>Convergence en %1 itérations.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Reactive loss</source>
        <translation>Pertes réactives</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>Tension minimale</translation>
    </message>
    <message>
        <source>Lowest at bus</source>
        <translation>Minimum au JdB</translation>
    </message>
    <message>
        <source>Highest voltage</source>
        <translation>Tension maximale</translation>
    </message>
    <message>
        <source>Highest at bus</source>
        <translation>Maximum au JdB</translation>
    </message>
    <message>
        <source>Load supplied</source>
        <translation>Charge alimentée</translation>
    </message>
    <message>
        <source>Load not supplied</source>
        <translation>Charge coupée</translation>
    </message>
    <message>
        <source>From the sources</source>
        <translation>Fourni par les sources</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Tension</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Hors tension</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Courant</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Taux de charge</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouverte</translation>
    </message>
    <message>
        <source>Power supplied</source>
        <translation>Puissance fournie</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Équipements</translation>
    </message>
    <message>
        <source>Load flow</source>
        <translation>Écoulement de puissance</translation>
    </message>
    <message>
        <source>Reactive limits</source>
        <translation>Limites de réactif</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>The mismatch at which iterations stop.</source>
        <translation>L’écart auquel les itérations s’arrêtent.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergence</translation>
    </message>
    <message>
        <source>Iteration limit</source>
        <translation>Itérations max.</translation>
    </message>
    <message>
        <source>Give up after this many iterations.</source>
        <translation>Abandonner après ce nombre d’itérations.</translation>
    </message>
    <message>
        <source>to suit the method</source>
        <translation>selon la méthode</translation>
    </message>
    <message>
        <source>Solve for the voltages, flows and losses.</source>
        <translation>Calculer les tensions, les transits et les pertes.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Fuel cost</source>
        <translation>Coût du combustible</translation>
    </message>
    <message>
        <source>NOx</source>
        <translation>NOx</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Fuel and priced NOx</source>
        <translation>Combustible et NOx valorisés</translation>
    </message>
    <message>
        <source>Keeps limits</source>
        <translation>Limites tenues</translation>
    </message>
    <message>
        <source>Cost against emission</source>
        <translation>Coût et émissions</translation>
    </message>
    <message>
        <source>Weight of cost</source>
        <translation>Poids du coût</translation>
    </message>
    <message>
        <source>Only %1 of the %2 points were found.</source>
        <translation>Points trouvés&#xa0;: %1 seulement sur %2.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>In how many equal steps the weight of cost falls from 1 to 0.</source>
        <translation>Le nombre de pas égaux qui mènent le poids du coût de 1 à 0.</translation>
    </message>
    <message>
        <source>Trace the trade-off between fuel cost and NOx, and pick a point on it.</source>
        <translation>Tracer l’arbitrage entre le coût du combustible et les NOx, et y choisir un point.</translation>
    </message>
    <message>
        <source>Offers and trades</source>
        <translation>Offres et transactions</translation>
    </message>
    <message>
        <source>Mark-up</source>
        <translation>Majoration</translation>
    </message>
    <message>
        <source>Generators offer their cost with its term in P multiplied by this; 1 is at cost.</source>
        <translation>Les générateurs offrent leur coût, dont le terme en P est multiplié par ce facteur&#xa0;; 1 est le prix coûtant.</translation>
    </message>
    <message>
        <source>Elastic loads</source>
        <translation>Charges élastiques</translation>
    </message>
    <message>
        <source>Loads with elasticity data buy as much as is worth its price to them.</source>
        <translation>Les charges qui ont des données d’élasticité achètent tant que l’énergie vaut pour elles son prix.</translation>
    </message>
    <message>
        <source>Own offers</source>
        <translation>Offres imposées</translation>
    </message>
    <message>
        <source>BUS:B or BUS:B:C, such as 2:3.5, makes the generators at that bus ask B P + C P² in $/h, with P in MW. Without C they keep their cost&apos;s own.</source>
        <translation>Avec JDB:B ou JDB:B:C, par exemple 2:3.5, les générateurs de ce jeu de barres demandent B P + C P² en $/h, P étant en MW. Sans C, ils gardent celui de leur coût.</translation>
    </message>
    <message>
        <source>Bilateral trades</source>
        <translation>Contrats bilatéraux</translation>
    </message>
    <message>
        <source>FROM:TO:MW, such as 1:30:10, gives the congestion charge for selling that power from one bus to the other.</source>
        <translation>DE:VERS:MW, par exemple 1:30:10, donne les frais de congestion pour vendre cette puissance d’un jeu de barres à l’autre.</translation>
    </message>
    <message>
        <source>Value of fixed load</source>
        <translation>Valeur de la charge fixe</translation>
    </message>
    <message>
        <source>What the loads that are not elastic are worth, in the welfare.</source>
        <translation>Ce que valent les charges non élastiques, dans le surplus collectif.</translation>
    </message>
    <message>
        <source>Bus %1 has no generator to make the offer “%2”.</source>
        <translation>Le jeu de barres %1 n’a pas de générateur pour faire l’offre «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Accepted offers</source>
        <translation>Offres retenues</translation>
    </message>
    <message>
        <source>Loads pay</source>
        <translation>Payé par les charges</translation>
    </message>
    <message>
        <source>Generators get</source>
        <translation>Reçu par les groupes</translation>
    </message>
    <message>
        <source>Operator&apos;s surplus</source>
        <translation>Rente du gestionnaire</translation>
    </message>
    <message>
        <source>Welfare</source>
        <translation>Surplus collectif</translation>
    </message>
    <message>
        <source>Net load P</source>
        <translation>Charge nette P</translation>
    </message>
    <message>
        <source>Net load Q</source>
        <translation>Charge nette Q</translation>
    </message>
    <message>
        <source>Pays</source>
        <translation>Paiement</translation>
    </message>
    <message>
        <source>Buys</source>
        <translation>Achat</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>From bus</source>
        <translation>Du JdB</translation>
    </message>
    <message>
        <source>To bus</source>
        <translation>Vers le JdB</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Congestion charge</source>
        <translation>Frais de congestion</translation>
    </message>
    <message>
        <source>Spot market</source>
        <translation>Marché spot</translation>
    </message>
    <message>
        <source>Clear the offers at nodal prices, and settle what each bus pays or is paid.</source>
        <translation>Retenir les offres aux prix nodaux, et établir ce que chaque jeu de barres paie ou reçoit.</translation>
    </message>
    <message>
        <source>Objective while solving</source>
        <translation>Objectif en cours de calcul</translation>
    </message>
    <message>
        <source>One linear solution, without losses or reactive power.</source>
        <translation>Une seule résolution linéaire, sans pertes ni réactif.</translation>
    </message>
    <message>
        <source>Its mismatch is the largest imbalance of power at a bus.</source>
        <translation>Son écart est le plus grand déséquilibre de puissance à un jeu de barres.</translation>
    </message>
    <message>
        <source>Its mismatch is the largest change of voltage in an iteration.</source>
        <translation>Son écart est la plus grande variation de tension en une itération.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>échec</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>sans objet</translation>
    </message>
    <message>
        <source>Voltage error</source>
        <translation>Erreur de tension</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Itération</translation>
    </message>
    <message>
        <source>No AC method converged.</source>
        <translation>Aucune méthode AC n’a convergé.</translation>
    </message>
    <message>
        <source>The fastest AC method here is: %1.</source>
        <translation>La méthode AC la plus rapide ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Load-flow methods</source>
        <translation>Méthodes d’écoulement de puissance</translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Mismatch, all iterations</source>
        <translation>Écart, toutes itérations</translation>
    </message>
    <message>
        <source>Compare load-flow methods</source>
        <translation>Comparer les écoulements</translation>
    </message>
    <message>
        <source>Solve by every method, and compare their iterations and times.</source>
        <translation>Résoudre par chaque méthode, et comparer les itérations et les temps.</translation>
    </message>
    <message>
        <source>The curve needs a source and some load.</source>
        <translation>La courbe demande une source et de la charge.</translation>
    </message>
    <message>
        <source>Voltage against load</source>
        <translation>Tension selon la charge</translation>
    </message>
    <message>
        <source>The voltage collapses at %1 of the present load.</source>
        <translation>La tension s’effondre à %1 de la charge actuelle.</translation>
    </message>
    <message>
        <source>No collapse up to %1 of the present load.</source>
        <translation>Pas d’effondrement jusqu’à %1 de la charge actuelle.</translation>
    </message>
    <message>
        <source>Largest load</source>
        <translation>Charge maximale</translation>
    </message>
    <message>
        <source>Weakest bus</source>
        <translation>JdB le plus faible</translation>
    </message>
    <message>
        <source>Its voltage there</source>
        <translation>Sa tension à ce point</translation>
    </message>
    <message>
        <source>Voltage at bus %1</source>
        <translation>Tension au JdB %1</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Points of the curve</source>
        <translation>Points de la courbe</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite basse</translation>
    </message>
    <message>
        <source>Raise every load until the voltage collapses, and plot the curve up to its nose.</source>
        <translation>Augmenter toutes les charges jusqu’à l’effondrement de la tension, et tracer la courbe jusqu’à son nez.</translation>
    </message>
    <message>
        <source>At bus</source>
        <translation>Au JdB</translation>
    </message>
    <message>
        <source>The buses whose voltage is plotted.</source>
        <translation>Les jeux de barres dont la tension est tracée.</translation>
    </message>
    <message>
        <source>the weakest</source>
        <translation>le plus faible</translation>
    </message>
    <message>
        <source>Generator&apos;s bus</source>
        <translation>Jeu de barres du générateur</translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation>Dispatching</translation>
    </message>
    <message>
        <source>Marginal loss</source>
        <translation>Pertes marginales</translation>
    </message>
    <message>
        <source>Nodal price</source>
        <translation>Prix nodal</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Branch loading</source>
        <translation>Taux de charge des branches</translation>
    </message>
    <message>
        <source>Cost curves</source>
        <translation>Courbes de coût</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Keeps every limit.</source>
        <translation>Respecte toutes les limites.</translation>
    </message>
    <message>
        <source>Results, by AC load flow</source>
        <translation>Résultats, par écoulement AC</translation>
    </message>
    <message>
        <source>Above the best</source>
        <translation>Écart au meilleur</translation>
    </message>
    <message>
        <source>breaks limits</source>
        <translation>hors limites</translation>
    </message>
    <message>
        <source>Dispatch methods</source>
        <translation>Méthodes de dispatching</translation>
    </message>
    <message>
        <source>No method kept every limit.</source>
        <translation>Aucune méthode n’a respecté toutes les limites.</translation>
    </message>
    <message>
        <source>The DC method and economic dispatch are left out, because they cannot minimise the loss or set taps.</source>
        <translation>La méthode DC et le dispatching économique sont écartés, car ils ne peuvent ni minimiser les pertes ni régler les prises.</translation>
    </message>
    <message>
        <source>Choose at least one method that suits the objective and the controls.</source>
        <translation>Choisissez au moins une méthode adaptée à l’objectif et aux moyens de réglage.</translation>
    </message>
    <message>
        <source>No method that keeps every limit does better than: %1.</source>
        <translation>Aucune méthode respectant toutes les limites ne fait mieux que&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Each solves the same problem, and is judged by the same AC load flow.</source>
        <translation>Chacune résout le même problème, et est jugée par le même écoulement de puissance AC.</translation>
    </message>
    <message>
        <source>Compare dispatch methods</source>
        <translation>Comparer les dispatchings</translation>
    </message>
    <message>
        <source>Dispatch by several methods, and compare their costs, losses and times.</source>
        <translation>Répartir la production par plusieurs méthodes, et comparer les coûts, les pertes et les temps.</translation>
    </message>
    <message>
        <source>There is no branch %1: the network has %2.</source>
        <translation>Il n’y a pas de branche %1&#xa0;: le réseau en a %2.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Moyens de réglage</translation>
    </message>
    <message>
        <source>Keep voltage set-points</source>
        <translation>Garder les consignes de tension</translation>
    </message>
    <message>
        <source>Set all taps</source>
        <translation>Régler toutes les prises</translation>
    </message>
    <message>
        <source>Also choose the ratio of every transformer.</source>
        <translation>Choisir aussi le rapport de chaque transformateur.</translation>
    </message>
    <message>
        <source>Set taps of</source>
        <translation>Prises à régler</translation>
    </message>
    <message>
        <source>Also choose the ratio of these branches. A line among them becomes a transformer.</source>
        <translation>Choisir aussi le rapport de ces branches. Une ligne parmi elles devient un transformateur.</translation>
    </message>
    <message>
        <source>Lowest tap</source>
        <translation>Prise minimale</translation>
    </message>
    <message>
        <source>The lowest ratio that may be chosen.</source>
        <translation>Le plus petit rapport autorisé.</translation>
    </message>
    <message>
        <source>Highest tap</source>
        <translation>Prise maximale</translation>
    </message>
    <message>
        <source>The highest ratio that may be chosen.</source>
        <translation>Le plus grand rapport autorisé.</translation>
    </message>
    <message>
        <source>Set shifts of</source>
        <translation>Déphasages à régler</translation>
    </message>
    <message>
        <source>Also choose the phase shift of these branches.</source>
        <translation>Choisir aussi le déphasage de ces branches.</translation>
    </message>
    <message>
        <source>Shift range</source>
        <translation>Plage de déphasage</translation>
    </message>
    <message>
        <source>How far a phase shift may move either way from its present value.</source>
        <translation>L’écart maximal d’un déphasage, de part et d’autre de sa valeur actuelle.</translation>
    </message>
    <message>
        <source>Interior point is exact, and the fastest on large networks. The DC method leaves out losses and voltages, and the four kinds of dispatch see only the limits on P.</source>
        <translation>Le point intérieur est exact, et le plus rapide sur les grands réseaux. La méthode DC néglige les pertes et les tensions, et les quatre sortes de dispatching ne voient que les limites de P.</translation>
    </message>
    <message>
        <source>Price of NOx</source>
        <translation>Prix des NOx</translation>
    </message>
    <message>
        <source>Turns emission into money, so that it can be weighed against fuel.</source>
        <translation>Convertit les émissions en argent, pour les mettre en balance avec le combustible.</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimiser</translation>
    </message>
    <message>
        <source>The loss needs no cost or emission data.</source>
        <translation>Les pertes ne demandent aucune donnée de coût ni d’émission.</translation>
    </message>
    <message>
        <source>Minimise this times the fuel cost, plus the rest of 1 times the priced NOx.</source>
        <translation>Minimiser ce poids fois le coût du combustible, plus son complément à 1 fois les NOx valorisés.</translation>
    </message>
    <message>
        <source>no mixing</source>
        <translation>sans pondération</translation>
    </message>
    <message>
        <source>Branch limits</source>
        <translation>Limites des branches</translation>
    </message>
    <message>
        <source>Ratings limit</source>
        <translation>Grandeur limitée</translation>
    </message>
    <message>
        <source>A rating can limit apparent power, or the current that it stands for at nominal voltage.</source>
        <translation>Une limite peut porter sur la puissance apparente, ou sur le courant correspondant à la tension nominale.</translation>
    </message>
    <message>
        <source>Apparent power</source>
        <translation>Puissance apparente</translation>
    </message>
    <message>
        <source>Other ratings</source>
        <translation>Autres limites</translation>
    </message>
    <message>
        <source>BRANCH:MVA, such as 1:80, rates that branch for this study alone; 0 lifts its rating.</source>
        <translation>BRANCHE:MVA, par exemple 1:80, limite cette branche pour cette seule étude&#xa0;; 0 lève sa limite.</translation>
    </message>
    <message>
        <source>Cost segments</source>
        <translation>Segments de coût</translation>
    </message>
    <message>
        <source>How many straight pieces the DC method cuts each cost curve into.</source>
        <translation>Le nombre de segments en lesquels la méthode DC découpe chaque courbe de coût.</translation>
    </message>
    <message>
        <source>refined until exact</source>
        <translation>jusqu’à l’exactitude</translation>
    </message>
    <message>
        <source>The rating in “%1” is negative.</source>
        <translation>La limite dans «&#xa0;%1&#xa0;» est négative.</translation>
    </message>
    <message>
        <source>The network has no transformer in service whose tap could be set.</source>
        <translation>Le réseau n’a aucun transformateur en service dont on puisse régler la prise.</translation>
    </message>
    <message>
        <source>Fuel cost before</source>
        <translation>Combustible avant</translation>
    </message>
    <message>
        <source>Cost by AC load flow</source>
        <translation>Coût en calcul AC</translation>
    </message>
    <message>
        <source>Loss before</source>
        <translation>Pertes avant</translation>
    </message>
    <message>
        <source>Loss by AC load flow</source>
        <translation>Pertes en calcul AC</translation>
    </message>
    <message>
        <source>Load flows</source>
        <translation>Écoulements</translation>
    </message>
    <message>
        <source>Generators</source>
        <translation>Générateurs</translation>
    </message>
    <message>
        <source>Set-point</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>Least P</source>
        <translation>P min.</translation>
    </message>
    <message>
        <source>Most P</source>
        <translation>P max.</translation>
    </message>
    <message>
        <source>Limits reached</source>
        <translation>Limites atteintes</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>dépassée</translation>
    </message>
    <message>
        <source>binding</source>
        <translation>atteinte</translation>
    </message>
    <message>
        <source>Taps and shifts</source>
        <translation>Prises et déphasages</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Prise</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Déphasage</translation>
    </message>
    <message>
        <source>Optimal power flow</source>
        <translation>Écoulement de puissance optimal</translation>
    </message>
    <message>
        <source>Set the generators for the least cost, loss or emission, within every limit.</source>
        <translation>Régler les générateurs pour minimiser le coût, les pertes ou les émissions, dans toutes les limites.</translation>
    </message>
    <message>
        <source>%1 is not a whole number, or is too large.</source>
        <translation>%1 n’est pas un entier, ou est trop grand.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>La valeur minimale est %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>La valeur maximale est %1.</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sans solution</translation>
    </message>
    <message>
        <source>Load stays dark</source>
        <translation>Charge non reprise</translation>
    </message>
    <message>
        <source>All supplied</source>
        <translation>Tout est alimenté</translation>
    </message>
    <message>
        <source>Outages, the worst first</source>
        <translation>Incidents, par gravité</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Issue</translation>
    </message>
    <message>
        <source>Load lost</source>
        <translation>Charge coupée</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Charge reprise</translation>
    </message>
    <message>
        <source>To open</source>
        <translation>À ouvrir</translation>
    </message>
    <message>
        <source>To close</source>
        <translation>À fermer</translation>
    </message>
    <message>
        <source>Highest loading</source>
        <translation>Taux de charge max.</translation>
    </message>
    <message>
        <source>On branch</source>
        <translation>Sur la branche</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Incidents</translation>
    </message>
    <message>
        <source>Outages studied</source>
        <translation>Incidents étudiés</translation>
    </message>
    <message>
        <source>Fault: %1</source>
        <translation>Défaut&#xa0;: %1</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Manœuvres</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Manœuvre</translation>
    </message>
    <message>
        <source>Isolate branch %1</source>
        <translation>Isoler la branche %1</translation>
    </message>
    <message>
        <source>Close switch %1</source>
        <translation>Fermer l’interrupteur %1</translation>
    </message>
    <message>
        <source>Open switch %1</source>
        <translation>Ouvrir l’interrupteur %1</translation>
    </message>
    <message>
        <source>Nobody goes dark.</source>
        <translation>Personne n’est coupé.</translation>
    </message>
    <message>
        <source>Most operations</source>
        <translation>Manœuvres max.</translation>
    </message>
    <message>
        <source>How many switches may be operated to restore supply.</source>
        <translation>Le nombre d’interrupteurs que l’on peut manœuvrer pour réalimenter.</translation>
    </message>
    <message>
        <source>Fault a branch</source>
        <translation>Défaut sur une branche</translation>
    </message>
    <message>
        <source>See who goes dark, and the fewest switch operations that restore the most load.</source>
        <translation>Voir qui est coupé, et comment reprendre le plus de charge avec le moins de manœuvres.</translation>
    </message>
    <message>
        <source>The branch that fails.</source>
        <translation>La branche en défaut.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
    <message>
        <source>The state that is proposed, or saved.</source>
        <translation>L’état qui est proposé, ou enregistré.</translation>
    </message>
    <message>
        <source>Just after the fault</source>
        <translation>Juste après le défaut</translation>
    </message>
    <message>
        <source>Once restored</source>
        <translation>Après la reprise</translation>
    </message>
    <message>
        <source>Rank all outages</source>
        <translation>Classer les incidents</translation>
    </message>
    <message>
        <source>Fault each branch in turn, restore what can be, and rank the outcomes.</source>
        <translation>Mettre chaque branche en défaut tour à tour, reprendre ce qui peut l’être, et classer les issues.</translation>
    </message>
    <message>
        <source>The branches to fault.</source>
        <translation>Les branches à mettre en défaut.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>Cost before</source>
        <translation>Coût avant</translation>
    </message>
    <message>
        <source>Cost with the plan</source>
        <translation>Coût avec le plan</translation>
    </message>
    <message>
        <source>Judge DGs by</source>
        <translation>Juger les PD par</translation>
    </message>
    <message>
        <source>A load flow leaves the generators as they are set. An optimal power flow sets them anew for each set of sites, and also for the network without DGs that it is compared with.</source>
        <translation>Un écoulement de puissance laisse les générateurs à leurs consignes. Un écoulement optimal (OPF) les règle de nouveau pour chaque choix d’emplacements, ainsi que pour le réseau sans PD qui sert de comparaison.</translation>
    </message>
    <message>
        <source>OPF for least cost</source>
        <translation>OPF au moindre coût</translation>
    </message>
    <message>
        <source>OPF for least loss</source>
        <translation>OPF, pertes min.</translation>
    </message>
    <message>
        <source>Price of DG energy</source>
        <translation>Prix de l’énergie des PD</translation>
    </message>
    <message>
        <source>What the new DGs&apos; output costs, beside the generators&apos; fuel.</source>
        <translation>Ce que coûte la production des nouvelles PD, en plus du combustible des générateurs.</translation>
    </message>
    <message>
        <source>The plot of loss against cost needs the load flow as its evaluator.</source>
        <translation>La courbe des pertes selon le coût demande de juger les plans par écoulement de puissance.</translation>
    </message>
    <message>
        <source>DGs and capacitors</source>
        <translation>PD et condensateurs</translation>
    </message>
    <message>
        <source>DGs</source>
        <translation>PD</translation>
    </message>
    <message>
        <source>Capacitors</source>
        <translation>Condensateurs</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Costs and benefits</source>
        <translation>Coûts et gains</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Poste</translation>
    </message>
    <message>
        <source>Present value</source>
        <translation>Valeur actuelle</translation>
    </message>
    <message>
        <source>Energy from the DGs</source>
        <translation>Énergie des PD</translation>
    </message>
    <message>
        <source>Energy loss saved</source>
        <translation>Pertes d’énergie évitées</translation>
    </message>
    <message>
        <source>Peak loss saved</source>
        <translation>Pertes de pointe évitées</translation>
    </message>
    <message>
        <source>Reactive loss saved</source>
        <translation>Pertes réactives évitées</translation>
    </message>
    <message>
        <source>Operation and maintenance</source>
        <translation>Exploitation et entretien</translation>
    </message>
    <message>
        <source>Investment</source>
        <translation>Investissement</translation>
    </message>
    <message>
        <source>Net present value</source>
        <translation>Valeur actuelle nette</translation>
    </message>
    <message>
        <source>Each year</source>
        <translation>Par an</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>Cumul</translation>
    </message>
    <message>
        <source>Discounted cash flow</source>
        <translation>Flux de trésorerie actualisés</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>The plan in parts</source>
        <translation>Le plan par parties</translation>
    </message>
    <message>
        <source>Loss at load %1</source>
        <translation>Pertes à la charge %1</translation>
    </message>
    <message>
        <source>DG outputs for the least loss</source>
        <translation>Production des PD aux moindres pertes</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Output at load %1</source>
        <translation>Production à la charge %1</translation>
    </message>
    <message>
        <source>If run for least loss</source>
        <translation>Aux moindres pertes</translation>
    </message>
    <message>
        <source>Loss against investment</source>
        <translation>Pertes selon l’investissement</translation>
    </message>
    <message>
        <source>Best plan for each budget</source>
        <translation>Meilleur plan par budget</translation>
    </message>
    <message>
        <source>Smallest DG</source>
        <translation>PD minimale</translation>
    </message>
    <message>
        <source>The least size of each new DG; in kvar if it gives only reactive power.</source>
        <translation>La taille minimale de chaque nouvelle PD&#xa0;; en kvar si elle ne fournit que du réactif.</translation>
    </message>
    <message>
        <source>Largest DG</source>
        <translation>PD maximale</translation>
    </message>
    <message>
        <source>The greatest size of each new DG; in kvar if it gives only reactive power.</source>
        <translation>La taille maximale de chaque nouvelle PD&#xa0;; en kvar si elle ne fournit que du réactif.</translation>
    </message>
    <message>
        <source>total load</source>
        <translation>charge totale</translation>
    </message>
    <message>
        <source>Given DG sizes</source>
        <translation>Tailles des PD</translation>
    </message>
    <message>
        <source>Site DGs of these sizes, one for each, rather than choose their sizes.</source>
        <translation>Placer des PD de ces tailles, une par taille, au lieu de les dimensionner.</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>à optimiser</translation>
    </message>
    <message>
        <source>Least power factor</source>
        <translation>cos φ minimal</translation>
    </message>
    <message>
        <source>No new DG that gives active power runs below this power factor.</source>
        <translation>Aucune nouvelle PD fournissant de l’actif ne fonctionne sous ce facteur de puissance.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>The power factor at which a DG of the absorbing type runs.</source>
        <translation>Le facteur de puissance d’une PD qui absorbe du réactif.</translation>
    </message>
    <message>
        <source>Penetration</source>
        <translation>Pénétration</translation>
    </message>
    <message>
        <source>The most that all DGs, old and new, may give, as a share of the load.</source>
        <translation>Le maximum que peuvent fournir toutes les PD, anciennes et nouvelles, en part de la charge.</translation>
    </message>
    <message>
        <source>Adjust present DGs</source>
        <translation>Régler les PD existantes</translation>
    </message>
    <message>
        <source>Also choose the output of each DG that is already there, up to its rating.</source>
        <translation>Choisir aussi la production de chaque PD existante, jusqu’à sa puissance nominale.</translation>
    </message>
    <message>
        <source>Capacitor step</source>
        <translation>Gradin</translation>
    </message>
    <message>
        <source>Each bank is a whole number of these.</source>
        <translation>Chaque batterie de condensateurs compte un nombre entier de ces gradins.</translation>
    </message>
    <message>
        <source>any size</source>
        <translation>toute taille</translation>
    </message>
    <message>
        <source>Largest capacitor</source>
        <translation>Batterie maximale</translation>
    </message>
    <message>
        <source>The greatest size of each bank.</source>
        <translation>La taille maximale de chaque batterie de condensateurs.</translation>
    </message>
    <message>
        <source>Given bank sizes</source>
        <translation>Tailles des batteries</translation>
    </message>
    <message>
        <source>Site banks of these sizes, one for each, rather than choose their sizes.</source>
        <translation>Placer des batteries de condensateurs de ces tailles, une par taille, au lieu de les dimensionner.</translation>
    </message>
    <message>
        <source>Constant kvar</source>
        <translation>kvar constants</translation>
    </message>
    <message>
        <source>Banks give their rating at any voltage, as many papers assume.</source>
        <translation>Les batteries fournissent leur puissance nominale à toute tension, comme le supposent bien des articles.</translation>
    </message>
    <message>
        <source>Candidate buses</source>
        <translation>JdB candidats</translation>
    </message>
    <message>
        <source>The buses where new units may stand. By default, all without a source or a generator that holds the voltage.</source>
        <translation>Les jeux de barres où placer les nouvelles unités. Par défaut, tous ceux qui n’ont ni source ni générateur tenant la tension.</translation>
    </message>
    <message>
        <source>all load buses</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The most that the new units may cost together.</source>
        <translation>Le coût total maximal des nouvelles unités.</translation>
    </message>
    <message>
        <source>Locked switches</source>
        <translation>Interrupteurs verrouillés</translation>
    </message>
    <message>
        <source>Branches to leave as they are, besides those locked in the network.</source>
        <translation>Les branches à laisser en l’état, en plus de celles qui sont verrouillées dans le réseau.</translation>
    </message>
    <message>
        <source>How many switches may change position. Moving one open point takes two.</source>
        <translation>Le nombre d’interrupteurs qui peuvent changer de position. Déplacer un point d’ouverture en demande deux.</translation>
    </message>
    <message>
        <source>Ignore limits</source>
        <translation>Ignorer les limites</translation>
    </message>
    <message>
        <source>Let the plan break voltage limits and branch ratings. What it breaks is still reported.</source>
        <translation>Laisser le plan dépasser les limites de tension et de transit. Les dépassements restent signalés.</translation>
    </message>
    <message>
        <source>Add DGs</source>
        <translation>PD à ajouter</translation>
    </message>
    <message>
        <source>How many distributed generators to site and size.</source>
        <translation>Le nombre d’unités de production décentralisée à placer et à dimensionner.</translation>
    </message>
    <message>
        <source>DG type</source>
        <translation>Type de PD</translation>
    </message>
    <message>
        <source>Active power only</source>
        <translation>Actif seul</translation>
    </message>
    <message>
        <source>Active and reactive</source>
        <translation>Actif et réactif</translation>
    </message>
    <message>
        <source>Reactive power only</source>
        <translation>Réactif seul</translation>
    </message>
    <message>
        <source>Absorbs reactive</source>
        <translation>Absorbe du réactif</translation>
    </message>
    <message>
        <source>Add capacitors</source>
        <translation>Condensateurs</translation>
    </message>
    <message>
        <source>How many capacitor banks to site and size.</source>
        <translation>Le nombre de batteries de condensateurs à placer et à dimensionner.</translation>
    </message>
    <message>
        <source>Move switches</source>
        <translation>Reconfigurer</translation>
    </message>
    <message>
        <source>Choose which branches are open, keeping the network radial and every bus supplied.</source>
        <translation>Choisir les branches ouvertes, en gardant le réseau radial et tous les jeux de barres alimentés.</translation>
    </message>
    <message>
        <source>The least active loss at the present load, or the highest net present value over load levels and years.</source>
        <translation>Les moindres pertes actives à la charge actuelle, ou la plus grande valeur actuelle nette sur les niveaux de charge et les années.</translation>
    </message>
    <message>
        <source>Least loss</source>
        <translation>Pertes minimales</translation>
    </message>
    <message>
        <source>Limits and candidate buses</source>
        <translation>Limites et JdB candidats</translation>
    </message>
    <message>
        <source>Prices and load levels</source>
        <translation>Prix et niveaux de charge</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Durée maximale</translation>
    </message>
    <message>
        <source>End after this long, with the best found so far. The answer may then differ from run to run.</source>
        <translation>S’arrêter après cette durée, avec le meilleur plan trouvé. Le résultat peut alors varier d’une fois à l’autre.</translation>
    </message>
    <message>
        <source>Every combination of sites and switches was tried.</source>
        <translation>Toutes les combinaisons d’emplacements et d’interrupteurs ont été essayées.</translation>
    </message>
    <message>
        <source>All %1 radial configurations were tried.</source>
        <translation>Les %1 configurations radiales ont toutes été essayées.</translation>
    </message>
    <message>
        <source>Every combination of sites was tried.</source>
        <translation>Toutes les combinaisons d’emplacements ont été essayées.</translation>
    </message>
    <message>
        <source>Only one configuration is possible.</source>
        <translation>Une seule configuration est possible.</translation>
    </message>
    <message>
        <source>Stopped early: this is the best plan so far.</source>
        <translation>Calcul interrompu&#xa0;: voici le meilleur plan trouvé.</translation>
    </message>
    <message>
        <source>Loss with the plan</source>
        <translation>Pertes avec le plan</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Réduction</translation>
    </message>
    <message>
        <source>Open branches</source>
        <translation>Branches ouvertes</translation>
    </message>
    <message>
        <source>Payback</source>
        <translation>Temps de retour</translation>
    </message>
    <message>
        <source>Plans tried</source>
        <translation>Plans essayés</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Le plan</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Close branch %1 (%2–%3)</source>
        <translation>Fermer la branche %1 (%2–%3)</translation>
    </message>
    <message>
        <source>Open branch %1 (%2–%3)</source>
        <translation>Ouvrir la branche %1 (%2–%3)</translation>
    </message>
    <message>
        <source>Set the DG at bus %1</source>
        <translation>Régler la PD au JdB %1</translation>
    </message>
    <message>
        <source>Proposed plan</source>
        <translation>Plan proposé</translation>
    </message>
    <message>
        <source>Nothing better was found than the network as it is.</source>
        <translation>Rien de mieux que le réseau actuel n’a été trouvé.</translation>
    </message>
    <message>
        <source>The automatic method tries every combination where that is quick, and otherwise searches until it no longer improves. The metaheuristics run unaided.</source>
        <translation>La méthode automatique essaie toutes les combinaisons quand c’est rapide, et sinon cherche tant qu’elle progresse. Les métaheuristiques tournent sans aide.</translation>
    </message>
    <message>
        <source>Try everything</source>
        <translation>Tout essayer</translation>
    </message>
    <message>
        <source>Loss against cost</source>
        <translation>Pertes selon le coût</translation>
    </message>
    <message>
        <source>Also plan for a range of smaller budgets, and plot the loss against the investment.</source>
        <translation>Planifier aussi pour une série de budgets plus petits, et tracer les pertes selon l’investissement.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Effort</translation>
    </message>
    <message>
        <source>Multiplies how long the automatic method goes on searching.</source>
        <translation>Multiplie la durée de recherche de la méthode automatique.</translation>
    </message>
    <message>
        <source>End a metaheuristic after exactly this many plans, whatever the number of iterations.</source>
        <translation>Arrêter une métaheuristique après exactement ce nombre de plans, quel que soit le nombre d’itérations.</translation>
    </message>
    <message>
        <source>by iterations</source>
        <translation>selon les itérations</translation>
    </message>
    <message>
        <source>Plan the feeder</source>
        <translation>Planifier le départ</translation>
    </message>
    <message>
        <source>Site and size DGs and capacitors and set the switches, for the least loss or the highest value.</source>
        <translation>Placer et dimensionner PD et condensateurs, et régler les interrupteurs, pour les moindres pertes ou la plus grande valeur.</translation>
    </message>
    <message>
        <source>Best plan while searching</source>
        <translation>Meilleur plan en cours de recherche</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>Tel que dessiné</translation>
    </message>
    <message>
        <source>no solution</source>
        <translation>sans solution</translation>
    </message>
    <message>
        <source>The network has no scenarios. Make some under the window&apos;s Scenarios tab.</source>
        <translation>Le réseau n’a pas de scénarios. Créez-en dans l’onglet Scénarios de la fenêtre.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Non alimenté</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>The baseline is “%1”.</source>
        <translation>La référence est «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Comparer les scénarios</translation>
    </message>
    <message>
        <source>Solve the network under each of its saved scenarios.</source>
        <translation>Résoudre le réseau dans chacun de ses scénarios enregistrés.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>The name of the scenario that the others are compared with.</source>
        <translation>Le nom du scénario auquel les autres sont comparés.</translation>
    </message>
    <message>
        <source>as drawn</source>
        <translation>tel que dessiné</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>How many fireflies, food sources, particles, frogs or ants there are; for tabu search, how many neighbours are tried in each iteration.</source>
        <translation>Le nombre de lucioles, de sources de nourriture, de particules, de grenouilles ou de fourmis&#xa0;; pour la recherche tabou, le nombre de voisins essayés à chaque itération.</translation>
    </message>
    <message>
        <source>How many generations the search runs for.</source>
        <translation>Le nombre de générations de la recherche.</translation>
    </message>
    <message>
        <source>Randomness α</source>
        <translation>Aléa α</translation>
    </message>
    <message>
        <source>The width of a firefly&apos;s random step, as a share of each range.</source>
        <translation>L’amplitude du pas aléatoire d’une luciole, en part de chaque intervalle.</translation>
    </message>
    <message>
        <source>Attraction β₀</source>
        <translation>Attractivité β₀</translation>
    </message>
    <message>
        <source>The share of the way that a firefly moves towards a brighter one close by.</source>
        <translation>La part du chemin qu’une luciole parcourt vers une luciole plus brillante toute proche.</translation>
    </message>
    <message>
        <source>Least attraction</source>
        <translation>Attractivité minimale</translation>
    </message>
    <message>
        <source>The share of the way that a firefly moves towards a brighter one far off.</source>
        <translation>La part du chemin qu’une luciole parcourt vers une luciole plus brillante très éloignée.</translation>
    </message>
    <message>
        <source>Absorption γ</source>
        <translation>Absorption γ</translation>
    </message>
    <message>
        <source>How fast attraction fades with distance.</source>
        <translation>La vitesse à laquelle l’attractivité décroît avec la distance.</translation>
    </message>
    <message>
        <source>Abandon after</source>
        <translation>Abandon après</translation>
    </message>
    <message>
        <source>How many failed trials make the bees give up a food source.</source>
        <translation>Le nombre d’échecs après lequel les abeilles abandonnent une source de nourriture.</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>Taux de croisement</translation>
    </message>
    <message>
        <source>The probability that a child mixes two parents.</source>
        <translation>La probabilité qu’un enfant mêle deux parents.</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Taux de mutation</translation>
    </message>
    <message>
        <source>The probability that each gene mutates.</source>
        <translation>La probabilité de mutation de chaque gène.</translation>
    </message>
    <message>
        <source>Elite share</source>
        <translation>Part d’élite</translation>
    </message>
    <message>
        <source>The share of each generation that passes on unchanged.</source>
        <translation>La part de chaque génération qui passe telle quelle à la suivante.</translation>
    </message>
    <message>
        <source>Inertia w</source>
        <translation>Inertie w</translation>
    </message>
    <message>
        <source>The share of its velocity that a particle keeps.</source>
        <translation>La part de sa vitesse que garde une particule.</translation>
    </message>
    <message>
        <source>Own pull c₁</source>
        <translation>Attrait propre c₁</translation>
    </message>
    <message>
        <source>How strongly a particle is drawn to its own best position.</source>
        <translation>La force qui attire une particule vers sa propre meilleure position.</translation>
    </message>
    <message>
        <source>Swarm&apos;s pull c₂</source>
        <translation>Attrait social c₂</translation>
    </message>
    <message>
        <source>How strongly a particle is drawn to the best position of the swarm.</source>
        <translation>La force qui attire une particule vers la meilleure position de l’essaim.</translation>
    </message>
    <message>
        <source>Weight F</source>
        <translation>Poids F</translation>
    </message>
    <message>
        <source>What the difference between two members is multiplied by.</source>
        <translation>Le facteur qui multiplie la différence entre deux individus.</translation>
    </message>
    <message>
        <source>Crossover CR</source>
        <translation>Croisement CR</translation>
    </message>
    <message>
        <source>The probability that each coordinate comes from the mutant.</source>
        <translation>La probabilité que chaque coordonnée vienne du mutant.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>How many groups the frogs are dealt into.</source>
        <translation>Le nombre de groupes entre lesquels les grenouilles sont réparties.</translation>
    </message>
    <message>
        <source>Leaps</source>
        <translation>Sauts</translation>
    </message>
    <message>
        <source>How many times each group&apos;s worst frog leaps before the groups are dealt again.</source>
        <translation>Le nombre de sauts de la pire grenouille de chaque groupe avant une nouvelle répartition.</translation>
    </message>
    <message>
        <source>Longest leap</source>
        <translation>Saut maximal</translation>
    </message>
    <message>
        <source>How far a frog can leap, as a share of each range.</source>
        <translation>La longueur maximale d’un saut, en part de chaque intervalle.</translation>
    </message>
    <message>
        <source>Evaporation ρ</source>
        <translation>Évaporation ρ</translation>
    </message>
    <message>
        <source>The share of the pheromone that each update replaces.</source>
        <translation>La part de la phéromone que remplace chaque mise à jour.</translation>
    </message>
    <message>
        <source>Greed q₀</source>
        <translation>Exploitation q₀</translation>
    </message>
    <message>
        <source>The probability that an ant takes the strongest trail rather than drawing one.</source>
        <translation>La probabilité qu’une fourmi suive la piste la plus forte au lieu d’en tirer une au sort.</translation>
    </message>
    <message>
        <source>Points per stage</source>
        <translation>Points par étage</translation>
    </message>
    <message>
        <source>How many parts a continuous range is cut into for the ants.</source>
        <translation>Le nombre de parts en lesquelles un intervalle continu est découpé pour les fourmis.</translation>
    </message>
    <message>
        <source>Tenure</source>
        <translation>Durée tabou</translation>
    </message>
    <message>
        <source>For how many iterations a move may not be undone.</source>
        <translation>Le nombre d’itérations pendant lequel un mouvement ne peut pas être défait.</translation>
    </message>
    <message>
        <source>%1: the columns “%2” and “%3” are for the same equipment.</source>
        <translation>%1&#xa0;: les colonnes «&#xa0;%2&#xa0;» et «&#xa0;%3&#xa0;» visent les mêmes équipements.</translation>
    </message>
    <message>
        <source>%1: the network has no equipment to follow the column “%2”.</source>
        <translation>%1&#xa0;: le réseau n’a aucun équipement pour suivre la colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Without a solution</source>
        <translation>Sans solution</translation>
    </message>
    <message>
        <source>Energy lost</source>
        <translation>Énergie perdue</translation>
    </message>
    <message>
        <source>Mean loss</source>
        <translation>Pertes moyennes</translation>
    </message>
    <message>
        <source>Outside limits</source>
        <translation>Hors limites</translation>
    </message>
    <message>
        <source>Supplied</source>
        <translation>Fourni</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>À %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No solution was found for %1 of the %2 steps. Totals and extremes leave them out.</source>
        <translation>Aucune solution n’a été trouvée pour %1 des %2 pas. Les totaux et les extrêmes n’en tiennent pas compte.</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>Série temporelle</translation>
    </message>
    <message>
        <source>Every step was solved.</source>
        <translation>Tous les pas ont été résolus.</translation>
    </message>
    <message>
        <source>Some steps have no solution.</source>
        <translation>Certains pas n’ont pas de solution.</translation>
    </message>
    <message>
        <source>Give either --profile or --follow day, not both.</source>
        <translation>Donnez soit --profile, soit --follow day, mais pas les deux.</translation>
    </message>
    <message>
        <source>The network has no profiles of its own, so it follows the built-in day.</source>
        <translation>Le réseau n’a pas ses propres profils&#xa0;: il suit la journée intégrée.</translation>
    </message>
    <message>
        <source>These results rest on synthetic profiles, which are made up and not measured.</source>
        <translation>Ces résultats reposent sur des profils synthétiques, inventés et non mesurés.</translation>
    </message>
    <message>
        <source>Profile “%1” has values below zero, at which DGs give nothing.</source>
        <translation>Le profil «&#xa0;%1&#xa0;» a des valeurs négatives, pour lesquelles les PD ne fournissent rien.</translation>
    </message>
    <message>
        <source>Profile “%1” multiplies by as much as %2. Does it hold kW or percentages?</source>
        <translation>Le profil «&#xa0;%1&#xa0;» multiplie jusqu’à %2 fois. Contient-il des kW ou des pourcentages&#xa0;?</translation>
    </message>
    <message>
        <source>There is no bus %1 to plot.</source>
        <translation>Il n’y a pas de jeu de barres %1 à tracer.</translation>
    </message>
    <message>
        <source>No wind</source>
        <translation>Sans éolien</translation>
    </message>
    <message>
        <source>No DGs</source>
        <translation>Sans PD</translation>
    </message>
    <message>
        <source>Unregulated</source>
        <translation>Sans régulation</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Éolien</translation>
    </message>
    <message>
        <source>With DGs</source>
        <translation>Avec PD</translation>
    </message>
    <message>
        <source>Regulated</source>
        <translation>Avec régulation</translation>
    </message>
    <message>
        <source>Wind, regulated</source>
        <translation>Éolien et régulation</translation>
    </message>
    <message>
        <source>DGs, regulated</source>
        <translation>PD et régulation</translation>
    </message>
    <message>
        <source>A table with a row for each step, to follow in place of the network&apos;s profiles. A column “load” multiplies all loads, and “dg” all DG outputs. Steps are hours unless a time column says otherwise.</source>
        <translation>Un tableau d’une ligne par pas de temps, à suivre à la place des profils du réseau. Une colonne «&#xa0;charge&#xa0;» multiplie toutes les charges, et «&#xa0;production&#xa0;» toutes les PD. Les pas sont des heures, sauf si une colonne de temps dit autre chose.</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profils</translation>
    </message>
    <message>
        <source>The network&apos;s own</source>
        <translation>Ceux du réseau</translation>
    </message>
    <message>
        <source>Built-in day</source>
        <translation>Journée intégrée</translation>
    </message>
    <message>
        <source>Buses to plot</source>
        <translation>JdB à tracer</translation>
    </message>
    <message>
        <source>Only as it is</source>
        <translation>Tel quel seulement</translation>
    </message>
    <message>
        <source>Give only the totals: no row for each step, and no scenarios.</source>
        <translation>Ne donner que les totaux&#xa0;: ni ligne par pas, ni scénarios.</translation>
    </message>
    <message>
        <source>Solve each step of the load and DG profiles, for voltages and energy lost.</source>
        <translation>Résoudre chaque pas des profils de charge et de PD, pour obtenir les tensions et l’énergie perdue.</translation>
    </message>
    <message>
        <source>Best unit at each bus</source>
        <translation>Meilleure unité par JdB</translation>
    </message>
    <message>
        <source>Best size</source>
        <translation>Meilleure taille</translation>
    </message>
    <message>
        <source>Loss saved</source>
        <translation>Pertes évitées</translation>
    </message>
    <message>
        <source>Breaks a limit</source>
        <translation>Hors limites</translation>
    </message>
    <message>
        <source>Where it would help</source>
        <translation>Où ce serait utile</translation>
    </message>
    <message>
        <source>Loss now</source>
        <translation>Pertes actuelles</translation>
    </message>
    <message>
        <source>Best size at bus %1</source>
        <translation>Meilleure taille au JdB %1</translation>
    </message>
    <message>
        <source>Loss with it</source>
        <translation>Pertes avec l’unité</translation>
    </message>
    <message>
        <source>Loss against size at bus %1</source>
        <translation>Pertes selon la taille au JdB %1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>%1: voltage too high</source>
        <translation>%1&#xa0;: tension trop haute</translation>
    </message>
    <message>
        <source>%1: voltage too low</source>
        <translation>%1&#xa0;: tension trop basse</translation>
    </message>
    <message>
        <source>%1: overloaded</source>
        <translation>%1&#xa0;: surcharge</translation>
    </message>
    <message>
        <source>No solution beyond it</source>
        <translation>Pas de solution au-delà</translation>
    </message>
    <message>
        <source>Nothing, as far as was tried</source>
        <translation>Rien, dans la plage essayée</translation>
    </message>
    <message>
        <source>Capacity of each bus</source>
        <translation>Capacité par JdB</translation>
    </message>
    <message>
        <source>Hosting capacity</source>
        <translation>Capacité d’accueil</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Limitée par</translation>
    </message>
    <message>
        <source>Each figure is for one new DG alone, at the present load.</source>
        <translation>Chaque valeur vaut pour une seule nouvelle PD, à la charge actuelle.</translation>
    </message>
    <message>
        <source>Stopped before every bus was tried.</source>
        <translation>Calcul interrompu avant d’avoir essayé tous les jeux de barres.</translation>
    </message>
    <message>
        <source>Least, at bus %1</source>
        <translation>Minimum, au JdB %1</translation>
    </message>
    <message>
        <source>Where would it help?</source>
        <translation>Où serait-ce utile&#xa0;?</translation>
    </message>
    <message>
        <source>Find the loss that the best DG or capacitor at each bus would save.</source>
        <translation>Trouver les pertes qu’éviterait, à chaque jeu de barres, la meilleure PD ou le meilleur condensateur.</translation>
    </message>
    <message>
        <source>What would be added.</source>
        <translation>Ce qui serait ajouté.</translation>
    </message>
    <message>
        <source>DG</source>
        <translation>PD</translation>
    </message>
    <message>
        <source>Plot loss against size at this bus, and propose its best unit.</source>
        <translation>Tracer les pertes selon la taille à ce jeu de barres, et y proposer la meilleure unité.</translation>
    </message>
    <message>
        <source>Find how much DG each bus can take before a limit is reached.</source>
        <translation>Trouver la production décentralisée que chaque jeu de barres peut accueillir avant d’atteindre une limite.</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite haute</translation>
    </message>
    <message>
        <source>The highest voltage allowed at any bus.</source>
        <translation>La tension maximale admise à tout jeu de barres.</translation>
    </message>
    <message>
        <source>each bus&apos;s own</source>
        <translation>selon le JdB</translation>
    </message>
    <message>
        <source>The power factor of the new DG.</source>
        <translation>Le facteur de puissance de la nouvelle PD.</translation>
    </message>
    <message>
        <source>It absorbs reactive power</source>
        <translation>Elle absorbe du réactif</translation>
    </message>
    <message>
        <source>Below a power factor of 1, the DG absorbs reactive power instead of supplying it.</source>
        <translation>Si le facteur de puissance est inférieur à 1, la PD absorbe du réactif au lieu d’en fournir.</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planification</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Extrémité</translation>
    </message>
    <message>
        <source>Intermediate</source>
        <translation>Intermédiaire</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Bifurcation</translation>
    </message>
    <message>
        <source>Main line</source>
        <translation>Artère principale</translation>
    </message>
    <message>
        <source>Lateral</source>
        <translation>Dérivation</translation>
    </message>
    <message>
        <source>Sub-lateral</source>
        <translation>Sous-dérivation</translation>
    </message>
    <message>
        <source>Minor line</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Line of depth %1</source>
        <translation>Ligne de rang %1</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Boucles</translation>
    </message>
    <message>
        <source>Source buses</source>
        <translation>JdB sources</translation>
    </message>
    <message>
        <source>Terminal buses</source>
        <translation>JdB d’extrémité</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>Bifurcations</translation>
    </message>
    <message>
        <source>Dead buses</source>
        <translation>JdB hors tension</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Closed by branch</source>
        <translation>Fermée par la branche</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Fed from bus</source>
        <translation>Issue du JdB</translation>
    </message>
    <message>
        <source>The network is radial.</source>
        <translation>Le réseau est radial.</translation>
    </message>
    <message>
        <source>The network is meshed. Lines are traced without the branch listed last in each loop.</source>
        <translation>Le réseau est maillé. Les lignes sont suivies sans la dernière branche listée de chaque boucle.</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>Topologie</translation>
    </message>
    <message>
        <source>Depth of line</source>
        <translation>Rang de la ligne</translation>
    </message>
    <message>
        <source>List the main line, laterals, kinds of bus and loops.</source>
        <translation>Lister l’artère principale, les dérivations, les types de jeux de barres et les boucles.</translation>
    </message>
    <message>
        <source>“%1” is not a command.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une commande.</translation>
    </message>
    <message>
        <source>A quantity, a comparison and a number are needed, with spaces between them.</source>
        <translation>Il faut une grandeur, une comparaison et un nombre, séparés par des espaces.</translation>
    </message>
    <message>
        <source>An answer follows its question, and ends in “within” and a tolerance.</source>
        <translation>Une réponse suit sa question, et finit par «&#xa0;within&#xa0;» et une tolérance.</translation>
    </message>
    <message>
        <source>“%1” is not a known key here. An empty line must come before the lesson&apos;s text.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une clé connue ici. Une ligne vide doit précéder le texte de la leçon.</translation>
    </message>
    <message>
        <source>Before its first empty line, a lesson needs a title, a network, and a check or a question with its answer.</source>
        <translation>Avant sa première ligne vide, une leçon doit avoir un titre (title), un réseau (network), et une vérification (check) ou une question avec sa réponse (answer).</translation>
    </message>
    <message>
        <source>%1: this lesson does not let you change that. Undo it, or start again.</source>
        <translation>%1&#xa0;: cette leçon ne permet pas cette modification. Annulez-la, ou recommencez.</translation>
    </message>
    <message>
        <source>The lesson asks for “%1”, which the study does not give.</source>
        <translation>La leçon demande «&#xa0;%1&#xa0;», que l’étude ne donne pas.</translation>
    </message>
    <message>
        <source>“%1” is not a flag that can be used here, or lacks its value.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une option utilisable ici, ou sa valeur manque.</translation>
    </message>
    <message>
        <source>The network has no valid solution as it stands.</source>
        <translation>En l’état, le réseau n’a pas de solution valide.</translation>
    </message>
    <message>
        <source>The task is not met yet.</source>
        <translation>L’objectif n’est pas encore atteint.</translation>
    </message>
    <message>
        <source>One question is still to be answered.</source>
        <translation>Il reste une question sans réponse.</translation>
    </message>
    <message>
        <source>That is not the right answer.</source>
        <translation>Ce n’est pas la bonne réponse.</translation>
    </message>
    <message>
        <source>Branch %1</source>
        <translation>Branche %1</translation>
    </message>
    <message>
        <source>Q %1</source>
        <translation>Q %1</translation>
    </message>
    <message>
        <source>P %1</source>
        <translation>P %1</translation>
    </message>
    <message>
        <source>|V| %1</source>
        <translation>|V| %1</translation>
    </message>
    <message>
        <source>θ %1</source>
        <translation>θ %1</translation>
    </message>
    <message>
        <source>Off the diagonal, Y holds minus the admittance between two buses; on it, the sum of all that meet at the bus. Gauss-Seidel corrects one bus at a time from its row.</source>
        <translation>Hors diagonale, Y contient l’opposé de l’admittance entre deux jeux de barres&#xa0;; sur la diagonale, la somme de celles qui aboutissent au jeu de barres. Gauss-Seidel corrige un jeu de barres à la fois, d’après sa ligne.</translation>
    </message>
    <message>
        <source>V_{i} ← ((S_{i} / V_{i})* − Σ_{j≠i} Y_{ij} V_{j}) / Y_{ii}</source>
        <translation>V_{i} ← ((S_{i} / V_{i})* − Σ_{j≠i} Y_{ij} V_{j}) / Y_{ii}</translation>
    </message>
    <message>
        <source>BIBC has a 1 where the branch lies between the source and the bus. It turns the currents that buses draw into the currents of the branches.</source>
        <translation>BIBC contient un 1 là où la branche se trouve entre la source et le jeu de barres. Elle convertit les courants appelés aux jeux de barres en courants de branche.</translation>
    </message>
    <message>
        <source>I_{branch} = BIBC · (S / V)*</source>
        <translation>I_{branche} = BIBC · (S / V)*</translation>
    </message>
    <message>
        <source>BCBV holds the impedance of each branch between the source and the bus. It turns the currents of the branches into voltage drops.</source>
        <translation>BCBV contient l’impédance de chaque branche entre la source et le jeu de barres. Elle convertit les courants de branche en chutes de tension.</translation>
    </message>
    <message>
        <source>V = V_{source} − BCBV · BIBC · (S / V)*</source>
        <translation>V = V_{source} − BCBV · BIBC · (S / V)*</translation>
    </message>
    <message>
        <source>The Jacobian says how the power at each bus changes with each angle and voltage. Near the solution, every iteration doubles the number of right digits.</source>
        <translation>La jacobienne dit comment la puissance à chaque jeu de barres varie avec chaque angle et chaque tension. Près de la solution, chaque itération double le nombre de chiffres exacts.</translation>
    </message>
    <message>
        <source>J · [Δθ; Δ|V|] = [ΔP; ΔQ]</source>
        <translation>J · [Δθ; Δ|V|] = [ΔP; ΔQ]</translation>
    </message>
    <message>
        <source>Flat start</source>
        <translation>Profil initial plat</translation>
    </message>
    <message>
        <source>The mismatch is %1: it has converged.</source>
        <translation>L’écart vaut %1&#xa0;: le calcul a convergé.</translation>
    </message>
    <message>
        <source>The mismatch is still %1. The walk-through stops here.</source>
        <translation>L’écart vaut encore %1. Le pas à pas s’arrête ici.</translation>
    </message>
    <message>
        <source>The mismatch is now %1.</source>
        <translation>L’écart vaut maintenant %1.</translation>
    </message>
    <message>
        <source>A search can be watched on networks of up to %1 buses.</source>
        <translation>On peut observer une recherche sur des réseaux de %1 jeux de barres au plus.</translation>
    </message>
    <message>
        <source>A search needs a solved network with some load to supply.</source>
        <translation>Une recherche demande un réseau résolu, avec de la charge à alimenter.</translation>
    </message>
    <message>
        <source>No voltage is known but the source&apos;s, so every bus is given that one. Values are in per unit on %1.</source>
        <translation>Seule la tension de la source est connue&#xa0;: on la donne donc à tous les jeux de barres. Les valeurs sont en pu, sur une base de %1.</translation>
    </message>
    <message>
        <source>V_{i} = V_{source}</source>
        <translation>V_{i} = V_{source}</translation>
    </message>
    <message>
        <source>V_{i} = %1</source>
        <translation>V_{i} = %1</translation>
    </message>
    <message>
        <source>Iteration %1: backward, branch %2</source>
        <translation>Itération %1&#xa0;: remontée, branche %2</translation>
    </message>
    <message>
        <source>The branch carries the current that bus %1 draws, and that of every branch beyond it.</source>
        <translation>La branche porte le courant appelé au jeu de barres %1, et celui de toutes les branches en aval.</translation>
    </message>
    <message>
        <source>I_{%1} = (S_{%2} / V_{%2})* + Σ I_{beyond}</source>
        <translation>I_{%1} = (S_{%2} / V_{%2})* + Σ I_{aval}</translation>
    </message>
    <message>
        <source>= ((%1) / (%2))* + (%3) = %4</source>
        <translation>= ((%1) / (%2))* + (%3) = %4</translation>
    </message>
    <message>
        <source>Iteration %1: forward, branch %2</source>
        <translation>Itération %1&#xa0;: descente, branche %2</translation>
    </message>
    <message>
        <source>Bus %1 has the voltage of bus %2, less the drop along the branch.</source>
        <translation>Le jeu de barres %1 a la tension du jeu de barres %2, moins la chute le long de la branche.</translation>
    </message>
    <message>
        <source>V_{%1} = V_{%2} − Z_{%3} · I_{%3}</source>
        <translation>V_{%1} = V_{%2} − Z_{%3} · I_{%3}</translation>
    </message>
    <message>
        <source>= (%1) − (%2) · (%3) = %4</source>
        <translation>= (%1) − (%2) · (%3) = %4</translation>
    </message>
    <message>
        <source>Iteration %1: has it settled?</source>
        <translation>Itération %1&#xa0;: est-ce stable&#xa0;?</translation>
    </message>
    <message>
        <source>No voltage moved by more than the tolerance: the load flow has converged.</source>
        <translation>Aucune tension n’a varié de plus que la tolérance&#xa0;: l’écoulement de puissance a convergé.</translation>
    </message>
    <message>
        <source>The voltages moved, so the loads draw other currents than were assumed. Sweep again.</source>
        <translation>Les tensions ont varié, donc les charges appellent d’autres courants que ceux supposés. On balaie de nouveau.</translation>
    </message>
    <message>
        <source>max |ΔV_{i}| &lt; %1 ?</source>
        <translation>max |ΔV_{i}| &lt; %1&#xa0;?</translation>
    </message>
    <message>
        <source>|ΔV_{%1}| = %2</source>
        <translation>|ΔV_{%1}| = %2</translation>
    </message>
    <message>
        <source>A walk-through takes networks of up to %1 buses.</source>
        <translation>Le pas à pas accepte des réseaux de %1 jeux de barres au plus.</translation>
    </message>
    <message>
        <source>There is nothing to walk through until a source feeds another bus.</source>
        <translation>Il n’y a rien à suivre tant qu’une source n’alimente pas un autre jeu de barres.</translation>
    </message>
    <message>
        <source>%1 − j%2</source>
        <translation>%1 − j%2</translation>
    </message>
    <message>
        <source>%1 + j%2</source>
        <translation>%1 + j%2</translation>
    </message>
    <message>
        <source>This walk-through is for radial feeders in which only the source holds a voltage. Open the loops, or follow Newton-Raphson instead.</source>
        <translation>Ce pas à pas vaut pour les départs radiaux où seule la source tient la tension. Ouvrez les boucles, ou suivez plutôt Newton-Raphson.</translation>
    </message>
    <message>
        <source>No source feeds another bus yet.</source>
        <translation>Aucune source n’alimente encore un autre jeu de barres.</translation>
    </message>
    <message>
        <source>Stopped before the network was solved.</source>
        <translation>Calcul interrompu avant la résolution du réseau.</translation>
    </message>
    <message>
        <source>The network has no solution as it stands. A load flow will say why.</source>
        <translation>En l’état, le réseau n’a pas de solution. Un écoulement de puissance dira pourquoi.</translation>
    </message>
    <message>
        <source>Trying each bus</source>
        <translation>Essai de chaque jeu de barres</translation>
    </message>
    <message>
        <source>Faulting each branch</source>
        <translation>Défaut sur chaque branche</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Luciole met an internal error: %1</source>
        <translation>Luciole a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write one of those.</source>
        <translation>«&#xa0;%1&#xa0;» peut signifier %2 ou %3. Écrivez l’un des deux.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Il faut ici un nombre.</translation>
    </message>
    <message>
        <source>S%1</source>
        <translation>S%1</translation>
    </message>
    <message>
        <source>There is already a bus here.</source>
        <translation>Il y a déjà un jeu de barres ici.</translation>
    </message>
    <message>
        <source>There is already a scenario called “%1”.</source>
        <translation>Il existe déjà un scénario nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A scenario cannot hold changes to profiles or to the network&apos;s own properties. Undo those first.</source>
        <translation>Un scénario ne peut pas modifier les profils ni les propriétés du réseau lui-même. Annulez d’abord ces modifications.</translation>
    </message>
    <message>
        <source>A line made of a conductor needs a length above zero.</source>
        <translation>Une ligne faite d’un conducteur doit avoir une longueur supérieure à zéro.</translation>
    </message>
    <message>
        <source>The load losses alone make a short-circuit voltage of %1. It cannot be less.</source>
        <translation>Les pertes en charge donnent à elles seules une tension de court-circuit de %1. Elle ne peut pas être inférieure.</translation>
    </message>
    <message>
        <source>Each conductor needs a name of its own.</source>
        <translation>Chaque conducteur doit avoir son propre nom.</translation>
    </message>
    <message>
        <source>A power factor cannot be above 1.</source>
        <translation>Un facteur de puissance ne peut pas dépasser 1.</translation>
    </message>
    <message>
        <source>“%1” is not a power and a cost, such as 40; 850.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une puissance et un coût, comme 40&#xa0;; 850.</translation>
    </message>
    <message>
        <source>Bus %1 is at %2 and bus %3 at %4: only a transformer can join them.</source>
        <translation>Le jeu de barres %1 est à %2 et le %3 à %4&#xa0;: seul un transformateur peut les relier.</translation>
    </message>
    <message>
        <source>A branch needs two different buses.</source>
        <translation>Une branche demande deux jeux de barres différents.</translation>
    </message>
    <message>
        <source>Bus %1 already has a source.</source>
        <translation>Le jeu de barres %1 a déjà une source.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>La valeur ne peut pas être négative.</translation>
    </message>
    <message>
        <source>It must be above zero.</source>
        <translation>La valeur doit être supérieure à zéro.</translation>
    </message>
    <message>
        <source>%1 is locked. Unlock it in the inspector.</source>
        <translation>%1&#xa0;: l’interrupteur est verrouillé. Déverrouillez-le dans l’Inspecteur.</translation>
    </message>
    <message>
        <source>%1 has no switch. Give it one in the inspector.</source>
        <translation>%1&#xa0;: pas d’interrupteur. Ajoutez-en un dans l’Inspecteur.</translation>
    </message>
    <message>
        <source>First select the buses to paste this equipment at.</source>
        <translation>Sélectionnez d’abord les jeux de barres où coller ces équipements.</translation>
    </message>
    <message>
        <source>%1: a picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1&#xa0;: le nom d’une image doit finir par .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Avant et après</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1&#xa0;: la valeur %2 est impossible.</translation>
    </message>
    <message>
        <source>There is no table in it.</source>
        <translation>Aucun tableau ne s’y trouve.</translation>
    </message>
    <message>
        <source>Voltage at this step</source>
        <translation>Tension à cette étape</translation>
    </message>
    <message>
        <source>The block does not fit in the table from this cell, so nothing was pasted.</source>
        <translation>Le bloc ne tient pas dans le tableau à partir de cette cellule&#xa0;: rien n’a été collé.</translation>
    </message>
    <message>
        <source>It has no such value.</source>
        <translation>Cet élément n’a pas une telle valeur.</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>The load level must be between 0 and %1.</source>
        <translation>Le niveau de charge doit être compris entre 0 et %1.</translation>
    </message>
    <message>
        <source>First select the loads or DGs that should follow it.</source>
        <translation>Sélectionnez d’abord les charges ou les PD qui doivent le suivre.</translation>
    </message>
    <message>
        <source>%1, synthetic</source>
        <translation>%1, synthétique</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>%1 (baseline)</source>
        <translation>%1 (référence)</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed gives the same answer.</source>
        <translation>La même graine donne le même résultat.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>avant</translation>
    </message>
    <message>
        <source>now</source>
        <translation>actuel</translation>
    </message>
    <message>
        <source>preview</source>
        <translation>aperçu</translation>
    </message>
    <message>
        <source>The network is still being solved. Try again in a moment.</source>
        <translation>Le réseau est encore en cours de calcul. Réessayez dans un instant.</translation>
    </message>
    <message>
        <source>%1: voltage beyond its limits</source>
        <translation>%1&#xa0;: tension hors limites</translation>
    </message>
    <message>
        <source>Not made good</source>
        <translation>Non résolus</translation>
    </message>
    <message>
        <source>Choose the one branch to fault (--branch).</source>
        <translation>Choisissez la branche à mettre en défaut, et une seule (--branch).</translation>
    </message>
    <message>
        <source>%1 is open, so a fault on it cuts nothing off.</source>
        <translation>%1&#xa0;: cette branche est ouverte, un défaut n’y coupe donc rien.</translation>
    </message>
    <message>
        <source>Buses that go dark</source>
        <translation>Jeux de barres coupés</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>à choisir</translation>
    </message>
    <message>
        <source>%1 is a source or is not supplied, so no unit was tried there.</source>
        <translation>%1 est une source ou n’est pas alimenté&#xa0;: aucune unité n’y a été essayée.</translation>
    </message>
    <message>
        <source>none chosen</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Cheapest cure</source>
        <translation>Coût minimal</translation>
    </message>
    <message>
        <source>The cheapest plan found that keeps every limit.</source>
        <translation>Le plan le moins cher trouvé qui respecte toutes les limites.</translation>
    </message>
    <message>
        <source>The limits can be kept without buying anything.</source>
        <translation>Les limites peuvent être respectées sans rien acheter.</translation>
    </message>
    <message>
        <source>The cheapest cure needs the limits, and the load flow as its evaluator.</source>
        <translation>Le coût minimal demande que les limites s’appliquent, et que l’évaluateur soit l’écoulement de puissance.</translation>
    </message>
    <message>
        <source>voltage too low</source>
        <translation>tension trop basse</translation>
    </message>
    <message>
        <source>voltage too high</source>
        <translation>tension trop haute</translation>
    </message>
    <message>
        <source>rating exceeded</source>
        <translation>surcharge d’une branche</translation>
    </message>
    <message>
        <source>buses cut off</source>
        <translation>jeux de barres coupés</translation>
    </message>
    <message>
        <source>add a source</source>
        <translation>ajoutez une source</translation>
    </message>
    <message>
        <source>too much load</source>
        <translation>trop de charge</translation>
    </message>
    <message>
        <source>too much generation</source>
        <translation>trop de production</translation>
    </message>
    <message>
        <source>a value looks wrong</source>
        <translation>une valeur semble fausse</translation>
    </message>
    <message>
        <source>reactive limit exceeded</source>
        <translation>limite de réactif dépassée</translation>
    </message>
    <message>
        <source>reactive limit reached</source>
        <translation>limite de réactif atteinte</translation>
    </message>
    <message>
        <source>some power flows back</source>
        <translation>flux inversé par endroits</translation>
    </message>
    <message>
        <source>click for details</source>
        <translation>cliquez pour le détail</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB, the most that is read.</source>
        <translation>%1 dépasse %2 Mo, la taille maximale lue.</translation>
    </message>
    <message>
        <source>“%1” is not a number, and was taken for a bus of its own.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre, et a été pris pour un jeu de barres distinct.</translation>
    </message>
    <message>
        <source>--tables would write over %1, which holds the case.</source>
        <translation>--tables écraserait %1, qui contient le cas.</translation>
    </message>
    <message>
        <source>%1 has more than %2 million values, the most that is read.</source>
        <translation>%1 contient plus de %2 millions de valeurs, le maximum lu.</translation>
    </message>
    <message>
        <source>Its ends are at %1 and %2. These look like results, and not nominal voltages: leave their column out.</source>
        <translation>Ses extrémités sont à %1 et %2. Cela ressemble à des résultats, non à des tensions nominales&#xa0;: ignorez cette colonne.</translation>
    </message>
    <message>
        <source>These branches join different voltages, and were taken for transformers, with any ohms on the receiving side: %1.</source>
        <translation>Ces branches relient des tensions différentes et ont été prises pour des transformateurs, les ohms étant ramenés au côté d’arrivée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The rows from here to the next headings were not read: no headings above them were recognised.</source>
        <translation>Les lignes d’ici aux en-têtes suivants n’ont pas été lues&#xa0;: aucun en-tête n’a été reconnu au-dessus d’elles.</translation>
    </message>
    <message>
        <source>By its title, this table was taken to list capacitors.</source>
        <translation>D’après son titre, ce tableau a été pris pour une liste de condensateurs.</translation>
    </message>
    <message>
        <source>By its title, this table was taken to list DGs.</source>
        <translation>D’après son titre, ce tableau a été pris pour une liste de PD.</translation>
    </message>
    <message>
        <source>Ratio of reactive to active load</source>
        <translation>Tangente φ de la charge</translation>
    </message>
    <message>
        <source>The load may be at this bus or at the receiving one.</source>
        <translation>La charge peut être à ce jeu de barres ou à celui d’arrivée.</translation>
    </message>
    <message>
        <source>The capacitor is negative, so it absorbs reactive power.</source>
        <translation>Le condensateur est négatif&#xa0;: il absorbe donc de la puissance réactive.</translation>
    </message>
    <message>
        <source>notable ones</source>
        <translation>les notables</translation>
    </message>
    <message>
        <source>Twin swarms</source>
        <translation>Deux essaims</translation>
    </message>
    <message>
        <source>As rated</source>
        <translation>Telle qu’indiquée</translation>
    </message>
    <message>
        <source>Plain load flow</source>
        <translation>Écoulement</translation>
    </message>
    <message>
        <source>With and without</source>
        <translation>Avec et sans</translation>
    </message>
    <message>
        <source>There is no row %1 in “%2”.</source>
        <translation>Il n’y a pas de ligne %1 dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>LV bundle %1 mm²</source>
        <translation>Torsade BT %1 mm²</translation>
    </message>
    <message>
        <source>Overhead %1 mm²</source>
        <translation>Aérien %1 mm²</translation>
    </message>
    <message>
        <source>Cable %1 mm²</source>
        <translation>Câble %1 mm²</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Sources and generators</source>
        <translation>Sources et générateurs</translation>
    </message>
    <message>
        <source>Capacitors and shunts</source>
        <translation>Condensateurs et shunts</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>it refers to an element that does not exist</source>
        <translation>il renvoie à un élément qui n’existe pas</translation>
    </message>
    <message>
        <source>Units left out because their most P is not above zero: %1.</source>
        <translation>Groupes omis parce que leur P max. n’est pas supérieure à zéro&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No dispatch was found that keeps every limit.</source>
        <translation>Aucune répartition respectant toutes les limites n’a été trouvée.</translation>
    </message>
    <message>
        <source>No dispatch was found that keeps every limit. These are in conflict: %1.</source>
        <translation>Aucune répartition respectant toutes les limites n’a été trouvée. Celles-ci sont en conflit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No dispatch was found that keeps every limit. These are in conflict: %1; and %2 more.</source>
        <translation>Aucune répartition respectant toutes les limites n’a été trouvée. Celles-ci sont en conflit&#xa0;: %1&#xa0;; et %2 de plus.</translation>
    </message>
    <message>
        <source>%1 landed on the lower branch of the nose curve, with bus %2 at %3. No network can be run there. Use the automatic method (auto), which looks for the operable solution.</source>
        <translation>%1 a abouti sur la branche basse de la courbe P-V, avec le jeu de barres %2 à %3. Aucun réseau ne peut y être exploité. Utilisez la méthode automatique (auto), qui cherche la solution exploitable.</translation>
    </message>
    <message>
        <source>%1 is at %2.</source>
        <translation>%1 est à %2.</translation>
    </message>
    <message>
        <source>It was stopped before each step of the switching could be solved.</source>
        <translation>Le calcul a été interrompu avant que chaque manœuvre ait pu être vérifiée.</translation>
    </message>
    <message>
        <source>Step %1, closing branch %2: %3</source>
        <translation>Étape %1, fermeture de la branche %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Step %1, opening branch %2: %3</source>
        <translation>Étape %1, ouverture de la branche %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 of load is interrupted until a tie is closed. Buses: %2.</source>
        <translation>%1 de charge sont coupés jusqu’à la fermeture d’un bouclage. Jeux de barres&#xa0;: %2.</translation>
    </message>
    <message>
        <source>MATLAB and Octave cannot load a case called “%1”. Rename it “%2”.</source>
        <translation>MATLAB et Octave ne peuvent pas charger un cas nommé «&#xa0;%1&#xa0;». Renommez-le «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>No load flow was found, so the voltages in the file are not a solution.</source>
        <translation>Aucun écoulement de puissance n’a été trouvé&#xa0;: les tensions du fichier ne sont pas une solution.</translation>
    </message>
    <message>
        <source>MATPOWER does not leave out a branch from a bus to itself, so voltages will differ.</source>
        <translation>MATPOWER n’ignore pas une branche qui relie un jeu de barres à lui-même&#xa0;: les tensions seront différentes.</translation>
    </message>
    <message>
        <source>Flawed cost curves were written as their points alone, and may be read back differently.</source>
        <translation>Les courbes de coût erronées ont été écrites avec leurs seuls points, et pourront être relues autrement.</translation>
    </message>
    <message>
        <source>%1: its cost was left out, because of line %2. %3</source>
        <translation>%1&#xa0;: son coût a été omis, à cause de la ligne %2. %3</translation>
    </message>
    <message>
        <source>The table %1 was left out, because of line %2. %3</source>
        <translation>Le tableau %1 a été omis, à cause de la ligne %2. %3</translation>
    </message>
    <message>
        <source>%1 It is left out of every study.</source>
        <translation>%1 Aucune étude n’en tient compte.</translation>
    </message>
    <message>
        <source>%1 Others with the same flaw: %2.</source>
        <translation>%1 Autres éléments ayant la même anomalie&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 The study needs this data, so mend it first.</source>
        <translation>%1 L’étude a besoin de cette donnée&#xa0;: corrigez-la d’abord.</translation>
    </message>
    <message>
        <source>a rating in amperes needs a nominal voltage at its first bus</source>
        <translation>une limite en ampères demande une tension nominale à son premier jeu de barres</translation>
    </message>
    <message>
        <source>its least output when on is above its most</source>
        <translation>sa puissance minimale en marche dépasse sa puissance maximale</translation>
    </message>
    <message>
        <source>the least power that it bids for is above the most</source>
        <translation>la puissance minimale qu’elle demande au marché dépasse la puissance maximale</translation>
    </message>
    <message>
        <source>There are too many different sizes to find the cheapest choice among them.</source>
        <translation>Il y a trop de tailles différentes pour trouver le choix le moins cher.</translation>
    </message>
    <message>
        <source>At load level %1, no solution was found in year %2.</source>
        <translation>Au niveau de charge %1, aucune solution n’a été trouvée en année %2.</translation>
    </message>
    <message>
        <source>It was stopped before the plan could be checked at each load level.</source>
        <translation>Le calcul a été interrompu avant que le plan ait pu être vérifié à chaque niveau de charge.</translation>
    </message>
    <message>
        <source>At light load (%1 of the present one), no solution was found with this plan.</source>
        <translation>À faible charge (%1 de l’actuelle), aucune solution n’a été trouvée avec ce plan.</translation>
    </message>
    <message>
        <source>At light load (%1 of the present one), this plan breaks a limit. %2</source>
        <translation>À faible charge (%1 de l’actuelle), ce plan enfreint une limite. %2</translation>
    </message>
    <message>
        <source>This one falls least short.</source>
        <translation>Celui-ci s’en approche le plus.</translation>
    </message>
    <message>
        <source>It is within %1 of the best possible.</source>
        <translation>Il est à %1 au plus du meilleur possible.</translation>
    </message>
    <message>
        <source>Of these points, it has the least sum of fuel and priced NOx.</source>
        <translation>Parmi ces points, elle a la plus faible somme du combustible et des NOx valorisés.</translation>
    </message>
    <message>
        <source>Only the finished runs count.</source>
        <translation>Seuls les essais terminés comptent.</translation>
    </message>
    <message>
        <source>This one breaks them least.</source>
        <translation>Celle-ci les enfreint le moins.</translation>
    </message>
    <message>
        <source>The method did not converge.</source>
        <translation>La méthode n’a pas convergé.</translation>
    </message>
    <message>
        <source>A load flow confirms that this dispatch keeps every limit.</source>
        <translation>Un écoulement de puissance confirme que cette répartition respecte toutes les limites.</translation>
    </message>
    <message>
        <source>No dispatch had been found that keeps every limit.</source>
        <translation>Aucune répartition respectant toutes les limites n’avait été trouvée.</translation>
    </message>
    <message>
        <source>The AC load flow of this approximate one has no solution.</source>
        <translation>L’écoulement AC de cette répartition approchée n’a pas de solution.</translation>
    </message>
    <message>
        <source>The AC load flow of this approximate one breaks limits that the method does not see.</source>
        <translation>L’écoulement AC de cette répartition approchée enfreint des limites que la méthode ne voit pas.</translation>
    </message>
    <message>
        <source>It is approximate, and its AC load flow keeps every limit.</source>
        <translation>Elle est approchée, et son écoulement AC respecte toutes les limites.</translation>
    </message>
    <message>
        <source>It is a local optimum, and a load flow confirms that it keeps every limit.</source>
        <translation>C’est un optimum local, et un écoulement de puissance confirme qu’elle respecte toutes les limites.</translation>
    </message>
    <message>
        <source>%1: the whole gain comes from moving its voltage from %2 to %3. To keep it, hold the voltage set-points (--hold-voltages).</source>
        <translation>%1&#xa0;: tout le gain vient du passage de sa tension de %2 à %3. Pour la conserver, gardez les consignes de tension (--hold-voltages).</translation>
    </message>
    <message>
        <source>%1: this assumes that its voltage may move from %2 to %3. To keep it, hold the voltage set-points (--hold-voltages).</source>
        <translation>%1&#xa0;: ce résultat suppose que sa tension puisse passer de %2 à %3. Pour la conserver, gardez les consignes de tension (--hold-voltages).</translation>
    </message>
    <message>
        <source>Converged, but on the lower branch of the nose curve, where no network can be run.</source>
        <translation>Convergence, mais sur la branche basse de la courbe P-V, où aucun réseau ne peut être exploité.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>--%1 would have no effect here. It needs %2.</source>
        <translation>--%1 serait sans effet ici. Il lui faut %2.</translation>
    </message>
    <message>
        <source>Give either --%1 or --%2, not both.</source>
        <translation>Donnez --%1 ou --%2, mais pas les deux.</translation>
    </message>
    <message>
        <source>Each run ends after a number of plans (--evaluations), so --iterations would have no effect.</source>
        <translation>Chaque essai s’arrête après un nombre de plans (--evaluations)&#xa0;: --iterations serait sans effet.</translation>
    </message>
    <message>
        <source>--%1: a size of %2 does not fit the smallest size, the largest or the step that was given.</source>
        <translation>--%1&#xa0;: une taille de %2 ne respecte pas la taille minimale, la taille maximale ou le gradin donnés.</translation>
    </message>
    <message>
        <source>What the new DGs give: active power only (a firm source), both powers (synchronous), reactive power only (condenser), or active power while absorbing reactive power (induction).</source>
        <translation>Ce que fournissent les nouvelles PD&#xa0;: de l’actif seul (puissance garantie), de l’actif et du réactif (machine synchrone), du réactif seul (compensateur), ou de l’actif en absorbant du réactif (machine asynchrone).</translation>
    </message>
    <message>
        <source>The outputs come from a local search.</source>
        <translation>Les puissances viennent d’une recherche locale.</translation>
    </message>
    <message>
        <source>All sites and switches were tried, each with a local search for the rest.</source>
        <translation>Tous les sites et interrupteurs ont été essayés, avec une recherche locale pour le reste.</translation>
    </message>
    <message>
        <source>All sites were tried, each with a local search for the rest.</source>
        <translation>Tous les sites ont été essayés, avec une recherche locale pour le reste.</translation>
    </message>
    <message>
        <source>Time ran out.</source>
        <translation>Le temps est écoulé.</translation>
    </message>
    <message>
        <source>This is the nearest.</source>
        <translation>Voici le plus proche.</translation>
    </message>
    <message>
        <source>None had a load flow with a solution.</source>
        <translation>Aucun n’avait d’écoulement de puissance avec une solution.</translation>
    </message>
    <message>
        <source>A better one may exist.</source>
        <translation>Il en existe peut-être un meilleur.</translation>
    </message>
    <message>
        <source>The search no longer improved.</source>
        <translation>La recherche ne progressait plus.</translation>
    </message>
    <message>
        <source>More effort may improve it.</source>
        <translation>Plus d’effort pourrait l’améliorer.</translation>
    </message>
    <message>
        <source>Voltage limits and ratings were ignored.</source>
        <translation>Les limites de tension et de transit ont été ignorées.</translation>
    </message>
    <message>
        <source>The new DGs are firm: they sell their full output at every hour of every load level. Sun or wind would earn much less.</source>
        <translation>Les nouvelles PD sont à puissance garantie&#xa0;: elles vendent leur pleine puissance à chaque heure de chaque niveau de charge. Le soleil ou le vent rapporteraient bien moins.</translation>
    </message>
    <message>
        <source>Sized for the present load, with new DGs at a firm full output.</source>
        <translation>Dimensionné pour la charge actuelle, les nouvelles PD étant à pleine puissance garantie.</translation>
    </message>
    <message>
        <source>Sized for the present load.</source>
        <translation>Dimensionné pour la charge actuelle.</translation>
    </message>
    <message>
        <source>On the plot of loss against cost, units may be smaller than the sizes asked for.</source>
        <translation>Sur la courbe des pertes selon le coût, les unités peuvent être plus petites que les tailles demandées.</translation>
    </message>
    <message>
        <source>No plan does better.</source>
        <translation>Aucun plan ne fait mieux.</translation>
    </message>
    <message>
        <source>The best plan found.</source>
        <translation>Le meilleur plan trouvé.</translation>
    </message>
    <message>
        <source>No valid plan was found.</source>
        <translation>Aucun plan valide n’a été trouvé.</translation>
    </message>
    <message>
        <source>Stopped early: a cheaper plan may exist.</source>
        <translation>Arrêt anticipé&#xa0;: il existe peut-être un plan moins cher.</translation>
    </message>
    <message>
        <source>No bus does better.</source>
        <translation>Aucun jeu de barres ne fait mieux.</translation>
    </message>
    <message>
        <source>Every bus was tried.</source>
        <translation>Tous les jeux de barres ont été essayés.</translation>
    </message>
    <message>
        <source>No such unit was found to lower the losses.</source>
        <translation>Aucune unité de ce type réduisant les pertes n’a été trouvée.</translation>
    </message>
    <message>
        <source>No switching restores more load.</source>
        <translation>Aucune reprise ne réalimente plus de charge.</translation>
    </message>
    <message>
        <source>The best switching found; a better one may exist.</source>
        <translation>La meilleure reprise trouvée&#xa0;; il en existe peut-être une meilleure.</translation>
    </message>
    <message>
        <source>Stopped early.</source>
        <translation>Arrêt anticipé.</translation>
    </message>
    <message>
        <source>No solution was found without this branch.</source>
        <translation>Aucune solution n’a été trouvée sans cette branche.</translation>
    </message>
    <message>
        <source>No dispatch does better.</source>
        <translation>Aucune répartition ne fait mieux.</translation>
    </message>
    <message>
        <source>The best dispatch found.</source>
        <translation>La meilleure répartition trouvée.</translation>
    </message>
    <message>
        <source>The best schedule found.</source>
        <translation>Le meilleur programme trouvé.</translation>
    </message>
    <message>
        <source>Stopped early: this is the best schedule so far.</source>
        <translation>Arrêt anticipé&#xa0;: voici le meilleur programme à ce stade.</translation>
    </message>
    <message>
        <source>No schedule was found that meets every hour.</source>
        <translation>Aucun programme satisfaisant chaque heure n’a été trouvé.</translation>
    </message>
    <message>
        <source>No answer was found.</source>
        <translation>Aucune réponse n’a été trouvée.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>No branch has a rating, so no overload bounds this result.</source>
        <translation>Aucune branche n’a de limite de transit&#xa0;: aucune surcharge ne borne ce résultat.</translation>
    </message>
    <message>
        <source>Branches without a rating, which were not checked for overload: %1.</source>
        <translation>Branches sans limite de transit, dont la surcharge n’a pas été vérifiée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>After each operation</source>
        <translation>Après chaque manœuvre</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Close switch</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Open switch</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>%1: no DG is of the kind that follows the column “%2”. For every DG to follow a column of multipliers, name it “dg”.</source>
        <translation>%1&#xa0;: aucune PD n’est du type qui suit la colonne «&#xa0;%2&#xa0;». Pour que toutes les PD suivent une colonne de multiplicateurs, nommez-la «&#xa0;dg&#xa0;».</translation>
    </message>
    <message>
        <source>%1: nothing in service follows any of its columns.</source>
        <translation>%1&#xa0;: aucun équipement en service ne suit l’une de ses colonnes.</translation>
    </message>
    <message>
        <source>Wind units with no profile of their own follow the profile “%1”.</source>
        <translation>Les éoliennes sans profil propre suivent le profil «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Photovoltaic units with no profile of their own follow the profile “%1”.</source>
        <translation>Les unités photovoltaïques sans profil propre suivent le profil «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Wind units with no profile of their own follow the built-in wind, which is synthetic.</source>
        <translation>Les éoliennes sans profil propre suivent le vent intégré, qui est synthétique.</translation>
    </message>
    <message>
        <source>Photovoltaic units with no profile of their own follow the built-in sun, which is synthetic, with hour 0 as midnight.</source>
        <translation>Les unités photovoltaïques sans profil propre suivent le soleil intégré, qui est synthétique, l’heure 0 étant minuit.</translation>
    </message>
    <message>
        <source>%1 of the %2 steps were solved.</source>
        <translation>%1 des %2 pas ont été résolus.</translation>
    </message>
    <message>
        <source>No solution was found, even at light load.</source>
        <translation>Aucune solution n’a été trouvée, même à faible charge.</translation>
    </message>
    <message>
        <source>Operations allowed: %1.</source>
        <translation>Manœuvres permises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 trips</source>
        <translation>%1 déclenche</translation>
    </message>
    <message>
        <source>Isolate at switch %1</source>
        <translation>Isoler à l’interrupteur %1</translation>
    </message>
    <message>
        <source>Not every branch was tried.</source>
        <translation>Toutes les branches n’ont pas été essayées.</translation>
    </message>
    <message>
        <source>A step of the switching breaks a limit after a fault on these branches: %1.</source>
        <translation>Une étape de la reprise enfreint une limite après un défaut sur ces branches&#xa0;: %1.</translation>
    </message>
    <message>
        <source>So far, %2 at bus %1 would save the most: %3.</source>
        <translation>À ce stade, %2 au jeu de barres %1 économiseraient le plus&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%2 at bus %1 would save the most, %3, but would break a limit.</source>
        <translation>%2 au jeu de barres %1 économiseraient le plus, %3, mais enfreindraient une limite.</translation>
    </message>
    <message>
        <source>%2 at bus %1 would save the most: %3.</source>
        <translation>%2 au jeu de barres %1 économiseraient le plus&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Choose one bus at most (--bus).</source>
        <translation>Choisissez un seul jeu de barres (--bus).</translation>
    </message>
    <message>
        <source>The capacities could not be found at light load (%1 of the present one), where they may be less.</source>
        <translation>Les capacités n’ont pas pu être calculées à faible charge (%1 de l’actuelle), où elles peuvent être moindres.</translation>
    </message>
    <message>
        <source>At light load (%1 of the present one), bus %2 takes only %3 instead of %4. Buses that take less: %5.</source>
        <translation>À faible charge (%1 de l’actuelle), le jeu de barres %2 n’accueille que %3 au lieu de %4. Jeux de barres qui accueillent moins&#xa0;: %5.</translation>
    </message>
    <message>
        <source>To absorb reactive power, the DG needs a power factor below 1 (--pf).</source>
        <translation>Pour absorber du réactif, la PD doit avoir un facteur de puissance inférieur à 1 (--pf).</translation>
    </message>
    <message>
        <source>At light load</source>
        <translation>À faible charge</translation>
    </message>
    <message>
        <source>The generators meet the demand as if at one bus: losses, ratings, voltages and DGs are left out.</source>
        <translation>Les groupes couvrent la demande comme s’ils étaient sur un seul jeu de barres&#xa0;: pertes, charges admissibles, tensions et PD sont ignorées.</translation>
    </message>
    <message>
        <source>--%1 would have no effect here. It needs DGs that give active power.</source>
        <translation>--%1 serait sans effet ici. Il lui faut des PD qui fournissent de la puissance active.</translation>
    </message>
    <message>
        <source>No new breach</source>
        <translation>Aucun nouveau dépassement</translation>
    </message>
    <message>
        <source>The table starts at %1, yet the profile “%2” is followed from its own start. Give the table a column “sun”.</source>
        <translation>Le tableau commence à %1, mais le profil «&#xa0;%2&#xa0;» est suivi depuis son propre début. Ajoutez au tableau une colonne «&#xa0;soleil&#xa0;».</translation>
    </message>
    <message>
        <source>The network breaks limits before any fault, so an outcome is judged only by what it makes worse. %1</source>
        <translation>Le réseau dépasse des limites avant tout défaut&#xa0;: une issue n’est donc jugée que sur ce qu’elle aggrave. %1</translation>
    </message>
    <message>
        <source>No switching was sought only to relieve the limits.</source>
        <translation>Aucune manœuvre n’a été cherchée à seule fin de revenir dans les limites.</translation>
    </message>
    <message>
        <source>%1 has no column of values “%2”. It has: %3.</source>
        <translation>%1 n’a pas de colonne de valeurs «&#xa0;%2&#xa0;». Ses colonnes&#xa0;: %3.</translation>
    </message>
    <message>
        <source>If the likeliest is right, run:</source>
        <translation>Si la plus probable est la bonne, lancez&#xa0;:</translation>
    </message>
    <message>
        <source>Transformers that control a voltage or a flow keep their present ratio: %1.</source>
        <translation>Les transformateurs qui règlent une tension ou un transit gardent leur rapport actuel&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Generators that hold the voltage of another bus hold their own instead, at its present value: %1.</source>
        <translation>Les générateurs qui tiennent la tension d’un autre jeu de barres tiennent la leur, à sa valeur actuelle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The title does not give the base power.</source>
        <translation>Le titre ne donne pas la puissance de base.</translation>
    </message>
    <message>
        <source>The file ends before the end of its %1: it may have been cut short.</source>
        <translation>Le fichier s’arrête avant la fin de sa section %1&#xa0;: il est peut-être tronqué.</translation>
    </message>
    <message>
        <source>The bus type must be 0, 1, 2 or 3, not %1.</source>
        <translation>Le type de jeu de barres doit être 0, 1, 2 ou 3, et non %1.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its data: it may have been cut short.</source>
        <translation>Le fichier s’arrête au milieu de ses données&#xa0;: il est peut-être tronqué.</translation>
    </message>
    <message>
        <source>The file holds changes to another case, and no whole one.</source>
        <translation>Le fichier contient des modifications d’un autre cas, et non un cas entier.</translation>
    </message>
    <message>
        <source>Version %1 of PSS/E&apos;s format is not known. Save the case as version 30 to 35.</source>
        <translation>La version %1 du format de PSS/E n’est pas connue. Enregistrez le cas dans une version de 30 à 35.</translation>
    </message>
    <message>
        <source>The switchgear inside substations, from line %1, was left out.</source>
        <translation>L’appareillage interne des postes, à partir de la ligne %1, a été omis.</translation>
    </message>
    <message>
        <source>Transformers with three windings became three branches and a bus for their star point: %1.</source>
        <translation>Les transformateurs à trois enroulements sont devenus trois branches et un jeu de barres pour leur point étoile&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Switched shunts keep their present size: %1.</source>
        <translation>Les shunts commutés gardent leur valeur actuelle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>DC lines were left out, with the power that they carry: %1.</source>
        <translation>Les liaisons à courant continu ont été omises, avec la puissance qu’elles transportent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tables that correct the impedance of transformers were left out: %1.</source>
        <translation>Les tables de correction d’impédance des transformateurs ont été omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>FACTS devices were left out: %1.</source>
        <translation>Les dispositifs FACTS ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Devices of the user&apos;s own model were left out: %1.</source>
        <translation>Les dispositifs à modèle personnalisé ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Induction machines were left out: %1.</source>
        <translation>Les machines asynchrones ont été omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Field %1 must be a code from 1 to %2.</source>
        <translation>Le champ %1 doit être un code de 1 à %2.</translation>
    </message>
    <message>
        <source>The winding&apos;s ratio cannot be worked out from its voltage and that of its bus.</source>
        <translation>Le rapport de l’enroulement ne peut pas être déduit de sa tension et de celle de son jeu de barres.</translation>
    </message>
    <message>
        <source>The load loss is more than the impedance allows.</source>
        <translation>Les pertes en charge dépassent ce que permet l’impédance.</translation>
    </message>
    <message>
        <source>“%1” in field %2 is not a number.</source>
        <translation>«&#xa0;%1&#xa0;», dans le champ %2, n’est pas un nombre.</translation>
    </message>
    <message>
        <source>“%1” in field %2 is not a whole number.</source>
        <translation>«&#xa0;%1&#xa0;», dans le champ %2, n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>%1 is in no format that Luciole reads.</source>
        <translation>%1 n’est dans aucun format que Luciole sait lire.</translation>
    </message>
    <message>
        <source>The case does not solve well in MATPOWER&apos;s units, per unit and MW. It does with %1.</source>
        <translation>Le cas se résout mal dans les unités de MATPOWER, pu et MW. Il se résout bien avec %1.</translation>
    </message>
    <message>
        <source>There are complex numbers where real ones are needed.</source>
        <translation>Il y a des nombres complexes là où il faut des réels.</translation>
    </message>
    <message>
        <source>%1 cannot be read without the library matio, which is not installed.</source>
        <translation>%1 ne peut pas être lu sans la bibliothèque matio, qui n’est pas installée.</translation>
    </message>
    <message>
        <source>%1 is damaged, is too large, or is not a MATLAB file with matrices in it.</source>
        <translation>%1 est endommagé, trop grand, ou n’est pas un fichier MATLAB contenant des matrices.</translation>
    </message>
    <message>
        <source>%1 has no matrix of numbers. If it loads its data from other files, open those.</source>
        <translation>%1 ne contient aucune matrice de nombres. S’il charge ses données depuis d’autres fichiers, ouvrez ceux-ci.</translation>
    </message>
    <message>
        <source>This “%1” has no “if”.</source>
        <translation>Ce «&#xa0;%1&#xa0;» n’a pas de «&#xa0;if&#xa0;».</translation>
    </message>
    <message>
        <source>Blocks are nested too deeply.</source>
        <translation>Les blocs sont imbriqués trop profondément.</translation>
    </message>
    <message>
        <source>This “%1” has no “end”.</source>
        <translation>Ce «&#xa0;%1&#xa0;» n’a pas de «&#xa0;end&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” was not run, and might have changed the data.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été exécuté, et aurait pu modifier les données.</translation>
    </message>
    <message>
        <source>“%1” is not worked out, since files are read and never run.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas calculé, car les fichiers sont lus et jamais exécutés.</translation>
    </message>
    <message>
        <source>The case does not give the voltage of its buses. Give it with --kv.</source>
        <translation>Le cas ne donne pas la tension de ses jeux de barres. Indiquez-la avec --kv.</translation>
    </message>
    <message>
        <source>A MATPOWER case has no lengths.</source>
        <translation>Un cas MATPOWER n’a pas de longueurs.</translation>
    </message>
    <message>
        <source>--%1 was not used, since the file converts those values itself.</source>
        <translation>--%1 n’a pas été utilisé, car le fichier convertit lui-même ces valeurs.</translation>
    </message>
    <message>
        <source>The year, month and day make no date.</source>
        <translation>L’année, le mois et le jour ne forment pas une date.</translation>
    </message>
    <message>
        <source>Column %1 has no value for %2 steps from here, too many to fill in.</source>
        <translation>La colonne %1 n’a pas de valeur pendant %2 pas à partir d’ici&#xa0;: c’est trop pour les combler.</translation>
    </message>
    <message>
        <source>Values that are missing from column %1, here and further on, were filled in from those beside them: %2.</source>
        <translation>Les valeurs manquantes de la colonne %1, ici et plus loin, ont été comblées d’après leurs voisines&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” only rises, so it was taken for the readings of a meter.</source>
        <translation>«&#xa0;%1&#xa0;» ne fait que croître, et a donc été pris pour les index d’un compteur.</translation>
    </message>
    <message>
        <source>“%1” is too large for its unit, and was taken to be in W/m².</source>
        <translation>«&#xa0;%1&#xa0;» est trop grand pour son unité, et a été lu en W/m².</translation>
    </message>
    <message>
        <source>The clocks go back here. The hour that comes twice is counted twice.</source>
        <translation>Ici, passage à l’heure d’hiver. L’heure répétée est comptée deux fois.</translation>
    </message>
    <message>
        <source>The clocks go forward here. The hour that is skipped is not counted.</source>
        <translation>Ici, passage à l’heure d’été. L’heure sautée n’est pas comptée.</translation>
    </message>
    <message>
        <source>The months come from different years, as in a typical year, and were joined.</source>
        <translation>Les mois viennent d’années différentes, comme dans une année type, et ont été mis bout à bout.</translation>
    </message>
    <message>
        <source>There is no 29 February, and it is not counted.</source>
        <translation>Le 29 février est absent, et n’est pas compté.</translation>
    </message>
    <message>
        <source>There are no rows for the %1 before this one. The values before the gap are held through it.</source>
        <translation>Il manque %1 de lignes avant celle-ci. Les valeurs qui précèdent la lacune sont maintenues pendant celle-ci.</translation>
    </message>
    <message>
        <source>The newest rows come first, and were put last.</source>
        <translation>Les lignes les plus récentes viennent en premier, et ont été remises à la fin.</translation>
    </message>
    <message>
        <source>The divisor “%1” must be “peak” or a number other than zero.</source>
        <translation>Le diviseur «&#xa0;%1&#xa0;» doit être «&#xa0;peak&#xa0;» ou un nombre non nul.</translation>
    </message>
    <message>
        <source>The column “%1” has no value above zero to be divided by.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a aucune valeur positive par laquelle la diviser.</translation>
    </message>
    <message>
        <source>%1%2</source>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>The output of PV is taken as its rating times “%1” over 1000 W/m², and at most its rating. Tilt, temperature and losses are not counted.</source>
        <translation>La production photovoltaïque est prise égale à sa puissance nominale multipliée par «&#xa0;%1&#xa0;» sur 1000 W/m², sans la dépasser. L’inclinaison, la température et les pertes ne sont pas comptées.</translation>
    </message>
    <message>
        <source>The column “%1” holds powers, but a profile holds multipliers. Say what to divide it by: its peak, or the nominal power.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» contient des puissances, alors qu’un profil contient des multiplicateurs. Indiquez par quoi la diviser&#xa0;: sa pointe, ou la puissance nominale.</translation>
    </message>
    <message>
        <source>The column “%1” holds wind speeds, which only wind units can follow.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» contient des vitesses de vent, que seules les éoliennes peuvent suivre.</translation>
    </message>
    <message>
        <source>%1 is damaged, has a password, or is not a workbook.</source>
        <translation>%1 est endommagé, protégé par un mot de passe, ou n’est pas un classeur.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a workbook.</source>
        <translation>%1 est endommagé, ou n’est pas un classeur.</translation>
    </message>
    <message>
        <source>By their type these buses hold their voltage, but the tables give none, so they do not: %1.</source>
        <translation>D’après leur type, ces jeux de barres tiennent leur tension, mais les tableaux ne la donnent pas&#xa0;; ils ne la tiennent donc pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The table has no column of buses, and its %1 rows do not match the %2 buses that the branches join.</source>
        <translation>Le tableau n’a pas de colonne de jeux de barres, et ses %1 lignes ne correspondent pas aux %2 jeux de barres que relient les branches.</translation>
    </message>
    <message>
        <source>The table has no column of buses, so its rows were taken in the order of the buses, from bus %1.</source>
        <translation>Le tableau n’a pas de colonne de jeux de barres&#xa0;: ses lignes ont été prises dans leur ordre, à partir du jeu de barres %1.</translation>
    </message>
    <message>
        <source>%1: the table at row %2 was not read.</source>
        <translation>%1&#xa0;: le tableau de la ligne %2 n’a pas été lu.</translation>
    </message>
    <message>
        <source>impedances in %1</source>
        <translation>impédances en %1</translation>
    </message>
    <message>
        <source>susceptances in %1</source>
        <translation>susceptances en %1</translation>
    </message>
    <message>
        <source>powers in %1</source>
        <translation>puissances en %1</translation>
    </message>
    <message>
        <source>ratings in %1</source>
        <translation>capacités en %1</translation>
    </message>
    <message>
        <source>lengths in %1</source>
        <translation>longueurs en %1</translation>
    </message>
    <message>
        <source>voltages in %1</source>
        <translation>tensions en %1</translation>
    </message>
    <message>
        <source>a line voltage of %1 kV</source>
        <translation>tension composée de %1 kV</translation>
    </message>
    <message>
        <source>a base of %1 MVA</source>
        <translation>base de %1 MVA</translation>
    </message>
    <message>
        <source>a power factor of %1</source>
        <translation>facteur de puissance de %1</translation>
    </message>
    <message>
        <source>the source at bus %1</source>
        <translation>source au jeu de barres %1</translation>
    </message>
    <message>
        <source>the last branches open, as ties</source>
        <translation>dernières branches ouvertes, comme bouclages</translation>
    </message>
    <message>
        <source>all branches closed</source>
        <translation>toutes les branches fermées</translation>
    </message>
    <message>
        <source>a load of %1 and a loss of %2</source>
        <translation>une charge de %1 et des pertes de %2</translation>
    </message>
    <message>
        <source>a load of %1, and no solution</source>
        <translation>une charge de %1, et aucune solution</translation>
    </message>
    <message>
        <source>other columns</source>
        <translation>autres colonnes</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>sans %1</translation>
    </message>
    <message>
        <source>the table at row %1</source>
        <translation>tableau de la ligne %1</translation>
    </message>
    <message>
        <source>the table “%1”</source>
        <translation>tableau «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>in %1, column %2</source>
        <translation>dans %1, colonne %2</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>%1: what the columns hold was inferred. %2.</source>
        <translation>%1&#xa0;: le contenu des colonnes a été déduit. %2.</translation>
    </message>
    <message>
        <source>The tables were read with %1.</source>
        <translation>Les tableaux ont été lus ainsi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The tables leave open how they are to be read.</source>
        <translation>Les tableaux peuvent se lire de plusieurs façons.</translation>
    </message>
    <message>
        <source>The likeliest reading is %1. It gives %2.</source>
        <translation>La lecture la plus probable est %1. Elle donne %2.</translation>
    </message>
    <message>
        <source>The line voltage is not given: %1 kV is only a usual one.</source>
        <translation>La tension composée n’est pas donnée&#xa0;: %1 kV n’est qu’une valeur courante.</translation>
    </message>
    <message>
        <source>The base power is not given: %1 MVA is only a usual one.</source>
        <translation>La puissance de base n’est pas donnée&#xa0;: %1 MVA n’est qu’une valeur courante.</translation>
    </message>
    <message>
        <source>Another is %1, which gives %2.</source>
        <translation>Une autre est %1, qui donne %2.</translation>
    </message>
    <message>
        <source>With %1 instead, it gives %2.</source>
        <translation>Avec plutôt %1, elle donne %2.</translation>
    </message>
    <message>
        <source>Half susceptance</source>
        <translation>Demi-susceptance</translation>
    </message>
    <message>
        <source>Series conductance (pu)</source>
        <translation>Conductance série (pu)</translation>
    </message>
    <message>
        <source>Series susceptance (pu)</source>
        <translation>Susceptance série (pu)</translation>
    </message>
    <message>
        <source>Phase shift</source>
        <translation>Déphasage</translation>
    </message>
    <message>
        <source>Active injection</source>
        <translation>Injection active</translation>
    </message>
    <message>
        <source>Reactive injection</source>
        <translation>Injection réactive</translation>
    </message>
    <message>
        <source>Active generation</source>
        <translation>Production active</translation>
    </message>
    <message>
        <source>Reactive generation</source>
        <translation>Production réactive</translation>
    </message>
    <message>
        <source>Least reactive generation</source>
        <translation>Production réactive minimale</translation>
    </message>
    <message>
        <source>Most reactive generation</source>
        <translation>Production réactive maximale</translation>
    </message>
    <message>
        <source>Active power of a shunt</source>
        <translation>Puissance active d’un shunt</translation>
    </message>
    <message>
        <source>Set voltage (pu)</source>
        <translation>Consigne de tension (pu)</translation>
    </message>
    <message>
        <source>Voltage angle</source>
        <translation>Angle de la tension</translation>
    </message>
    <message>
        <source>There is no table of branches.</source>
        <translation>Il n’y a pas de tableau de branches.</translation>
    </message>
    <message>
        <source>A branch needs an admittance.</source>
        <translation>Une branche doit avoir une admittance.</translation>
    </message>
    <message>
        <source>A set voltage is in per unit, near 1.</source>
        <translation>Une consigne de tension est en pu, proche de 1.</translation>
    </message>
    <message>
        <source>%1 has more than %2 tables, the most that is read.</source>
        <translation>%1 a plus de %2 tableaux, le maximum qui soit lu.</translation>
    </message>
    <message>
        <source>A temporary copy cannot be made in %1.</source>
        <translation>Impossible de faire une copie temporaire dans %1.</translation>
    </message>
    <message>
        <source>Add a photovoltaic unit, as BUS:KW.</source>
        <translation>Ajouter une unité photovoltaïque, sous la forme BUS:KW.</translation>
    </message>
    <message>
        <source>Add a wind unit, as BUS:KW.</source>
        <translation>Ajouter une éolienne, sous la forme BUS:KW.</translation>
    </message>
    <message>
        <source>%1: the column “%2” was taken for the load.</source>
        <translation>%1&#xa0;: la colonne «&#xa0;%2&#xa0;» a été prise pour la charge.</translation>
    </message>
    <message>
        <source>%1: the column “%2” was taken for the sun.</source>
        <translation>%1&#xa0;: la colonne «&#xa0;%2&#xa0;» a été prise pour le soleil.</translation>
    </message>
    <message>
        <source>%1: the column “%2” was taken for the wind.</source>
        <translation>%1&#xa0;: la colonne «&#xa0;%2&#xa0;» a été prise pour le vent.</translation>
    </message>
    <message>
        <source>%1: the column “%2” was taken for the output of DGs.</source>
        <translation>%1&#xa0;: la colonne «&#xa0;%2&#xa0;» a été prise pour la production des PD.</translation>
    </message>
    <message>
        <source>%1: nothing follows these columns: %2. To use one, name it “load”, “dg”, “sun” or “wind”, or give --use.</source>
        <translation>%1&#xa0;: rien ne suit ces colonnes&#xa0;: %2. Pour en utiliser une, nommez-la «&#xa0;load&#xa0;», «&#xa0;dg&#xa0;», «&#xa0;sun&#xa0;» ou «&#xa0;wind&#xa0;», ou indiquez --use.</translation>
    </message>
    <message>
        <source>No DG is of the kind that follows the column “%1”, so those of no kind follow it.</source>
        <translation>Aucune PD n’est du type qui suit la colonne «&#xa0;%1&#xa0;»&#xa0;: ce sont donc les PD sans type qui la suivent.</translation>
    </message>
    <message>
        <source>--use goes with --profile.</source>
        <translation>--use va avec --profile.</translation>
    </message>
    <message>
        <source>Give the number that “%1” is divided by.</source>
        <translation>Indiquez le nombre par lequel diviser «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The network has no equipment to follow “%1” yet. It is added all the same.</source>
        <translation>Le réseau n’a pas encore d’équipement pour suivre «&#xa0;%1&#xa0;». Le profil est ajouté quand même.</translation>
    </message>
    <message>
        <source>a guess of %1 kV</source>
        <translation>tension supposée de %1 kV</translation>
    </message>
    <message>
        <source>a guessed base of %1 MVA</source>
        <translation>base supposée de %1 MVA</translation>
    </message>
    <message>
        <source>Column %1 is later multiplied by %2. That was taken for a change of unit, and left out.</source>
        <translation>La colonne %1 est ensuite multipliée par %2. Cela a été pris pour un changement d’unité, et ignoré.</translation>
    </message>
    <message>
        <source>“%1” is a changed copy of column %2 of “%3”. The matrix was read without that change.</source>
        <translation>«&#xa0;%1&#xa0;» est une copie modifiée de la colonne %2 de «&#xa0;%3&#xa0;». La matrice a été lue sans cette modification.</translation>
    </message>
    <message>
        <source>The file has other cases, which were not read: %1. Choose one with --sheets.</source>
        <translation>Le fichier contient d’autres cas, qui n’ont pas été lus&#xa0;: %1. Choisissez-en un avec --sheets.</translation>
    </message>
    <message>
        <source>In column %1, “%2” was taken to mark thousands.</source>
        <translation>Dans la colonne %1, «&#xa0;%2&#xa0;» a été pris pour un séparateur de milliers.</translation>
    </message>
    <message>
        <source>In column %1, “%2” was taken to mark decimals, though it may mark thousands.</source>
        <translation>Dans la colonne %1, «&#xa0;%2&#xa0;» a été pris pour le séparateur décimal, bien qu’il puisse séparer les milliers.</translation>
    </message>
    <message>
        <source>“%1” has no values from here on, so the rest of the table was left out.</source>
        <translation>«&#xa0;%1&#xa0;» n’a plus de valeurs à partir d’ici&#xa0;: le reste du tableau a été omis.</translation>
    </message>
    <message>
        <source>%1 is JSON, and a profile is a table. Download it as CSV.</source>
        <translation>%1 est du JSON, alors qu’un profil est un tableau. Téléchargez-le en CSV.</translation>
    </message>
    <message>
        <source>The column “%1” was divided by its peak, %2, which stands for the nominal power.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été divisée par sa pointe, %2, qui correspond à la puissance nominale.</translation>
    </message>
    <message>
        <source>The column “%1” was divided by %2, which stands for the nominal power.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été divisée par %2, qui correspond à la puissance nominale.</translation>
    </message>
    <message>
        <source>The source holds %1, as the file says.</source>
        <translation>La source tient %1, comme l’indique le fichier.</translation>
    </message>
    <message>
        <source>%1 has no table of branches: no two columns join buses into a network, beside a resistance and a reactance. A profile through time is added under Profiles, or with --profile.</source>
        <translation>%1 n’a pas de tableau de branches&#xa0;: aucune paire de colonnes ne relie des jeux de barres en réseau, à côté d’une résistance et d’une réactance. Un profil temporel s’ajoute sous Profils, ou avec --profile.</translation>
    </message>
    <message>
        <source>The load has no reactive power, unlike others. Is a cell missing from the row?</source>
        <translation>Cette charge n’a pas de puissance réactive, contrairement aux autres. Manque-t-il une cellule à la ligne&#xa0;?</translation>
    </message>
    <message>
        <source>%1 leaves open what follows its columns, or what they are divided by. The likeliest reading is:</source>
        <translation>%1 ne dit pas ce qui suit ses colonnes, ou par quoi les diviser. La lecture la plus probable est&#xa0;:</translation>
    </message>
    <message>
        <source>%1: that column runs from %2 to %3, over %4 steps.</source>
        <translation>%1&#xa0;: cette colonne va de %2 à %3, sur %4 pas.</translation>
    </message>
    <message>
        <source>Profiles are not matched by date. The first row here, %1, goes with the first of “%2”, and the shorter of the two is repeated. Check that they start at the same time of year and of day.</source>
        <translation>Les profils ne sont pas alignés par date. La première ligne de celui-ci, %1, va avec la première de «&#xa0;%2&#xa0;», et le plus court des deux est répété. Vérifiez qu’ils commencent au même moment de l’année et de la journée.</translation>
    </message>
    <message>
        <source>%1 So this matrix was not read.</source>
        <translation>%1 Cette matrice n’a donc pas été lue.</translation>
    </message>
    <message>
        <source>“%1” may give the types of buses. It was not read.</source>
        <translation>«&#xa0;%1&#xa0;» donne peut-être les types des jeux de barres. Cette variable n’a pas été lue.</translation>
    </message>
    <message>
        <source>These buses have a generator and a voltage but no type, and were taken to hold that voltage: %1.</source>
        <translation>Ces jeux de barres ont un générateur et une tension, mais pas de type&#xa0;; on a supposé qu’ils tiennent cette tension&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Column %1 is later multiplied by %2. That was taken for a change of unit, and for a factor of %3, which was applied.</source>
        <translation>La colonne %1 est ensuite multipliée par %2. Cela a été pris pour un changement d’unité et pour un facteur de %3, qui a été appliqué.</translation>
    </message>
    <message>
        <source>%1/%2 of %3, locked</source>
        <translation>%1/%2 de %3, verrouillé</translation>
    </message>
    <message>
        <source>%1/%2 of %3</source>
        <translation>%1/%2 de %3</translation>
    </message>
    <message>
        <source>%1 cannot be a control, because its nameplate and its tap steps set its ratio.</source>
        <translation>%1 ne peut pas être une commande, car sa plaque et ses prises fixent son rapport.</translation>
    </message>
    <message>
        <source>These controls hunt, and never come to rest: %1. Make their curves less steep.</source>
        <translation>Ces automatismes pompent et ne se stabilisent jamais&#xa0;: %1. Adoucissez leurs pentes.</translation>
    </message>
    <message>
        <source>%1 hunts: one step carries it across its whole band, so it never comes to rest. It is shown at the nearer position. Widen its band.</source>
        <translation>%1 pompe&#xa0;: un seul échelon lui fait traverser toute sa bande morte, si bien qu’il ne se stabilise jamais. Il est montré à la position la plus proche. Élargissez sa bande.</translation>
    </message>
    <message>
        <source>These controls hunt, and never come to rest: %1. They are shown where they come nearest. Widen their bands, or bring their set-points together.</source>
        <translation>Ces automatismes pompent et ne se stabilisent jamais&#xa0;: %1. Ils sont montrés là où ils s’en approchent le plus. Élargissez leurs bandes, ou rapprochez leurs consignes.</translation>
    </message>
    <message>
        <source>%1 is at the end of its taps, and still %2 outside its band.</source>
        <translation>%1 est en butée, et reste à %2 de sa bande morte.</translation>
    </message>
    <message>
        <source>%3 tap changers are at the end of their range. %1 is the furthest outside its band, by %2.</source>
        <translation>%3 régleurs sont en butée. %1 est le plus loin de sa bande morte, à %2.</translation>
    </message>
    <message>
        <source>%1 stays where it is: it is fed from the side that it regulates, or has no live branch to watch.</source>
        <translation>%1 reste en place&#xa0;: il est alimenté par le côté qu’il règle, ou n’a pas de branche sous tension à surveiller.</translation>
    </message>
    <message>
        <source>%3 controls stay where they are, being fed from the side that they regulate or having no live branch to watch. One is %1.</source>
        <translation>%3 automatismes restent en place, étant alimentés par le côté qu’ils règlent ou sans branche sous tension à surveiller. L’un d’eux est %1.</translation>
    </message>
    <message>
        <source>The STATCOMs and DGs that hold voltage cannot all reach their set-points with any reactive power. Change the set-points, or give them reactive limits.</source>
        <translation>Les STATCOM et les PD qui tiennent la tension ne peuvent pas tous atteindre leur consigne, quel que soit le réactif. Changez les consignes, ou donnez-leur des limites de réactif.</translation>
    </message>
    <message>
        <source>A weak 11 kV radial feeder, for studying a wind generator and a STATCOM at bus 24.</source>
        <translation>Un départ radial faible à 11 kV, pour étudier une éolienne et un STATCOM au jeu de barres 24.</translation>
    </message>
    <message>
        <source>A gusty wind turbine at bus 24, and a STATCOM that holds it at 0.965 pu. Run the time series.</source>
        <translation>Une éolienne sous rafales au jeu de barres 24, et un STATCOM qui le tient à 0,965 pu. Lancez la série temporelle.</translation>
    </message>
    <message>
        <source>Synthetic town</source>
        <translation>Ville synthétique</translation>
    </message>
    <message>
        <source>A made-up town on a map: a 63/20 kV substation with a tap changer, four feeders with ties, low-voltage streets and PV.</source>
        <translation>Une ville fictive sur une carte&#xa0;: un poste 63/20 kV avec régleur en charge, quatre départs bouclables, des rues en basse tension et du photovoltaïque.</translation>
    </message>
    <message>
        <source>DGs and STATCOMs that hold voltage keep to their reactive limits in MATPOWER only when it is told to enforce them.</source>
        <translation>Dans MATPOWER, les PD et les STATCOM qui tiennent la tension ne respectent leurs limites de réactif que si on le lui demande.</translation>
    </message>
    <message>
        <source>DGs and STATCOMs were written as generators, at their present output.</source>
        <translation>Les PD et les STATCOM ont été écrits comme des générateurs, à leur puissance actuelle.</translation>
    </message>
    <message>
        <source>MATPOWER has no voltage controls. Taps and banks were written where they stand before they act, and inverters without their curves, so voltages may differ.</source>
        <translation>MATPOWER n’a pas d’automatismes de tension. Les prises et les gradins ont été écrits à leur position avant réglage, et les onduleurs sans leurs lois&#xa0;: les tensions peuvent différer.</translation>
    </message>
    <message>
        <source>Each three-winding transformer was written as a new bus and three branches.</source>
        <translation>Chaque transformateur à trois enroulements a été écrit comme un nouveau jeu de barres et trois branches.</translation>
    </message>
    <message>
        <source>Sources and generators that have an impedance were moved behind a new bus and branch, whose loss MATPOWER counts.</source>
        <translation>Les sources et les générateurs qui ont une impédance ont été placés derrière un nouveau jeu de barres et une branche, dont MATPOWER compte les pertes.</translation>
    </message>
    <message>
        <source>Iron losses, the conductance of lines, and branches that are open at one end were written as shunts, which MATPOWER does not count as loss.</source>
        <translation>Les pertes fer, la conductance des lignes et les branches ouvertes à un seul bout ont été écrites comme des shunts, que MATPOWER ne compte pas dans les pertes.</translation>
    </message>
    <message>
        <source>Nameplates, tap steps and parallel circuits were written as the impedance and ratio that they make.</source>
        <translation>Les plaques, les prises et les circuits en parallèle ont été écrits comme l’impédance et le rapport qui en résultent.</translation>
    </message>
    <message>
        <source>The map was left out.</source>
        <translation>La carte a été omise.</translation>
    </message>
    <message>
        <source>%1, table “%2”, index %3: %4</source>
        <translation>%1, table «&#xa0;%2&#xa0;», indice %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Another row has the same index.</source>
        <translation>Une autre ligne a le même indice.</translation>
    </message>
    <message>
        <source>%1, table “%2”: %3</source>
        <translation>%1, table «&#xa0;%2&#xa0;»&#xa0;: %3</translation>
    </message>
    <message>
        <source>It is damaged: its rows, columns and whole-number indices do not fit together.</source>
        <translation>Elle est endommagée&#xa0;: ses lignes, ses colonnes et ses indices entiers ne concordent pas.</translation>
    </message>
    <message>
        <source>%1 is no pandapower network: it has no table “bus”.</source>
        <translation>%1 n’est pas un réseau pandapower&#xa0;: il n’a pas de table «&#xa0;bus&#xa0;».</translation>
    </message>
    <message>
        <source>Its bus is at no end of its element.</source>
        <translation>Son jeu de barres n’est à aucune extrémité de son élément.</translation>
    </message>
    <message>
        <source>Switches of three-winding transformers keep their positions, and no study moves them: %1.</source>
        <translation>Les interrupteurs des transformateurs à trois enroulements gardent leur position, et aucune étude ne les manœuvre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Impedances that differ by direction were read as seen from their first bus, so results will differ from pandapower&apos;s: %1.</source>
        <translation>Les impédances qui diffèrent selon le sens ont été lues depuis leur premier jeu de barres&#xa0;; les résultats différeront de ceux de pandapower&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Impedances whose two ends have unlike shunts were given separate shunts, which are no part of the loss: %1.</source>
        <translation>Les impédances dont les deux bouts ont des shunts différents ont reçu des shunts séparés, qui ne comptent pas dans les pertes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” names no characteristic of two or more points in rising order.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne aucune caractéristique d’au moins deux points en ordre croissant.</translation>
    </message>
    <message>
        <source>Characteristics of an unusual kind were read as straight between their points: %1.</source>
        <translation>Caractéristiques d’un genre inhabituel, lues comme des droites entre leurs points&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loads whose “scaling” was multiplied into their power: %1.</source>
        <translation>Charges dont le facteur «&#xa0;scaling&#xa0;» a été appliqué à la puissance&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Motors read as loads of constant power: %1.</source>
        <translation>Moteurs lus comme des charges à puissance constante&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Storage units read at their present power, without their charge: %1.</source>
        <translation>Stockages lus à leur puissance actuelle, sans leur état de charge&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loads and generators given by phase, which were added up and solved as balanced: %1.</source>
        <translation>Charges et productions données par phase, additionnées et calculées en régime équilibré&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Costs of anything but generators and external grids were not read: %1.</source>
        <translation>Coûts non lus, car ils ne sont ni d’un générateur ni d’un réseau externe&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Shunts whose table of steps was fixed at the present one: %1.</source>
        <translation>Shunts dont la table de gradins a été figée au gradin actuel&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Table “%1” has no row for its step.</source>
        <translation>La table «&#xa0;%1&#xa0;» n’a pas de ligne pour sa position.</translation>
    </message>
    <message>
        <source>Ward equivalents read as a load, a shunt and, if extended, a generator behind an impedance: %1.</source>
        <translation>Équivalents de Ward lus comme une charge, un shunt et, s’ils sont étendus, un générateur derrière une impédance&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Positions that could not be read, and were left out: %1.</source>
        <translation>Positions illisibles, qui ont été omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” must be above zero.</source>
        <translation>«&#xa0;%1&#xa0;» doit être supérieur à zéro.</translation>
    </message>
    <message>
        <source>Table “%1” is not modelled, so results will differ from pandapower&apos;s. Rows left out: %2.</source>
        <translation>La table «&#xa0;%1&#xa0;» n’est pas modélisée&#xa0;; les résultats différeront de ceux de pandapower. Lignes omises&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Table “%1” was not read. Rows: %2.</source>
        <translation>La table «&#xa0;%1&#xa0;» n’a pas été lue. Lignes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>These columns were not read, and will not be written back: %1.</source>
        <translation>Ces colonnes n’ont pas été lues, et ne seront pas réécrites&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s own load-flow options were not applied, so results may differ from pandapower&apos;s: %1.</source>
        <translation>Les options de calcul propres au fichier n’ont pas été appliquées&#xa0;; les résultats peuvent différer de ceux de pandapower&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” is %2, and table “%3” has no such index.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2, et la table «&#xa0;%3&#xa0;» n’a pas cet indice.</translation>
    </message>
    <message>
        <source>Transformers whose second tap changer, or table of steps, was fixed at its present position: %1.</source>
        <translation>Transformateurs dont le second changeur de prises, ou la table de prises, a été figé à sa position actuelle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transformers whose leakage was split evenly between their windings, so results will differ slightly from pandapower&apos;s: %1.</source>
        <translation>Transformateurs dont les fuites ont été partagées également entre les enroulements&#xa0;; les résultats différeront un peu de ceux de pandapower&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transformers whose iron losses were put on their first winding, so results will differ slightly from pandapower&apos;s: %1.</source>
        <translation>Transformateurs dont les pertes fer ont été placées au primaire&#xa0;; les résultats différeront un peu de ceux de pandapower&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Controllers of the kind “%1” are not modelled, and were left out: %2.</source>
        <translation>Les contrôleurs du genre «&#xa0;%1&#xa0;» ne sont pas modélisés, et ont été omis&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Lines without a length were written as 1 km long.</source>
        <translation>Les lignes sans longueur ont été écrites avec 1 km.</translation>
    </message>
    <message>
        <source>The ratings of lines were written in kA at nominal voltage.</source>
        <translation>Les limites des lignes ont été écrites en kA, à la tension nominale.</translation>
    </message>
    <message>
        <source>Tap controls were written as controllers, which pandapower runs only when asked to.</source>
        <translation>Les régleurs ont été écrits comme des contrôleurs, que pandapower n’exécute que sur demande.</translation>
    </message>
    <message>
        <source>Line-drop compensation was left out.</source>
        <translation>Le compoundage a été omis.</translation>
    </message>
    <message>
        <source>The charging of transformers was written as shunts at their buses.</source>
        <translation>La susceptance des transformateurs a été écrite comme des shunts à leurs jeux de barres.</translation>
    </message>
    <message>
        <source>Impedances that depend on the tap were written at the present position.</source>
        <translation>Les impédances qui dépendent de la prise ont été écrites à la position actuelle.</translation>
    </message>
    <message>
        <source>Branches from a bus to itself were left out.</source>
        <translation>Les branches d’un jeu de barres vers lui-même ont été omises.</translation>
    </message>
    <message>
        <source>pandapower does not record which switches are locked.</source>
        <translation>pandapower ne retient pas quels interrupteurs sont verrouillés.</translation>
    </message>
    <message>
        <source>Limits on angles were left out.</source>
        <translation>Les limites d’angle ont été omises.</translation>
    </message>
    <message>
        <source>Exponential loads were written as the nearest mix of constant impedance, current and power.</source>
        <translation>Les charges exponentielles ont été écrites comme le mélange le plus proche d’impédance, de courant et de puissance constants.</translation>
    </message>
    <message>
        <source>Bids, emissions and commitment data were left out.</source>
        <translation>Les offres, les émissions et les données d’engagement ont été omises.</translation>
    </message>
    <message>
        <source>Costs that are no quadratic, or belong to a generator of fixed output, were left out.</source>
        <translation>Les coûts non quadratiques, ou ceux d’un générateur à puissance fixe, ont été omis.</translation>
    </message>
    <message>
        <source>DGs and STATCOMs that hold voltage were written as generators, which keep to their reactive limits in pandapower only when it is told to enforce them.</source>
        <translation>Les PD et les STATCOM qui tiennent la tension ont été écrits comme des générateurs, qui ne respectent leurs limites de réactif dans pandapower que si on le lui demande.</translation>
    </message>
    <message>
        <source>Volt-var and volt-watt curves were left out.</source>
        <translation>Les lois Q(U) et P(U) ont été omises.</translation>
    </message>
    <message>
        <source>Capacitors of constant kvar were written as static generators.</source>
        <translation>Les condensateurs à kvar constants ont été écrits comme des générateurs statiques.</translation>
    </message>
    <message>
        <source>The controls of capacitor banks were left out.</source>
        <translation>Les commandes des batteries de condensateurs ont été omises.</translation>
    </message>
    <message>
        <source>Buses without a nominal voltage were given %1.</source>
        <translation>Les jeux de barres sans tension nominale ont reçu %1.</translation>
    </message>
    <message>
        <source>Sources and generators that have an impedance were moved behind a new bus and branch, whose loss pandapower counts.</source>
        <translation>Les sources et les générateurs qui ont une impédance ont été placés derrière un nouveau jeu de barres et une branche, dont pandapower compte les pertes.</translation>
    </message>
    <message>
        <source>The market&apos;s day was left out.</source>
        <translation>La journée du marché a été omise.</translation>
    </message>
    <message>
        <source>The map&apos;s background picture was left out.</source>
        <translation>Le fond de carte a été omis.</translation>
    </message>
    <message>
        <source>The description and the source of the data were left out.</source>
        <translation>La description et l’origine des données ont été omises.</translation>
    </message>
    <message>
        <source>%1 kVA, 20/0.4 kV</source>
        <translation>%1 kVA, 20/0,4 kV</translation>
    </message>
    <message>
        <source>%1 MVA, %2/20 kV</source>
        <translation>%1 MVA, %2/20 kV</translation>
    </message>
    <message>
        <source>40 MVA, 63/20/10 kV</source>
        <translation>40 MVA, 63/20/10 kV</translation>
    </message>
    <message>
        <source>Line regulator, 20 kV</source>
        <translation>Régulateur de ligne, 20 kV</translation>
    </message>
    <message>
        <source>“%1” has another number of windings.</source>
        <translation>«&#xa0;%1&#xa0;» a un autre nombre d’enroulements.</translation>
    </message>
    <message>
        <source>“%1” has a winding of %2 where bus %3 is at %4.</source>
        <translation>«&#xa0;%1&#xa0;» a un enroulement de %2 là où le jeu de barres %3 est à %4.</translation>
    </message>
    <message>
        <source>Each transformer type needs a name of its own.</source>
        <translation>Chaque type de transformateur doit avoir son propre nom.</translation>
    </message>
    <message>
        <source>There is no transformer type “%1”.</source>
        <translation>Il n’y a pas de type de transformateur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A bus can be inserted into a line, but not into a transformer or a switch.</source>
        <translation>Un jeu de barres peut s’insérer dans une ligne, mais pas dans un transformateur ni dans un interrupteur.</translation>
    </message>
    <message>
        <source>A regulator goes into a line that has a nominal voltage.</source>
        <translation>Un régulateur se place sur une ligne qui a une tension nominale.</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>Interrupteur %1</translation>
    </message>
    <message>
        <source>it needs at least one circuit</source>
        <translation>il lui faut au moins un circuit</translation>
    </message>
    <message>
        <source>only a transformer can have a nameplate or a tap changer</source>
        <translation>seul un transformateur peut avoir une plaque ou un changeur de prises</translation>
    </message>
    <message>
        <source>its place on the map cannot be drawn</source>
        <translation>sa place sur la carte ne peut pas être dessinée</translation>
    </message>
    <message>
        <source>it needs from 1 to %1 steps</source>
        <translation>il lui faut de 1 à %1 gradins</translation>
    </message>
    <message>
        <source>the steps that are in must number from 0 to %1</source>
        <translation>le nombre de gradins enclenchés doit aller de 0 à %1</translation>
    </message>
    <message>
        <source>the lower threshold of its control is above the upper one</source>
        <translation>le seuil bas de sa commande dépasse le seuil haut</translation>
    </message>
    <message>
        <source>the voltages of a curve must rise from each point to the next</source>
        <translation>les tensions d’une loi doivent croître d’un point au suivant</translation>
    </message>
    <message>
        <source>the shares of a curve cannot be negative, nor its least output above the full one</source>
        <translation>les parts d’une loi ne peuvent pas être négatives, ni sa puissance minimale dépasser la pleine puissance</translation>
    </message>
    <message>
        <source>a bank that switches itself cannot give the same kvar at any voltage</source>
        <translation>une batterie automatique ne peut pas fournir les mêmes kvar à toute tension</translation>
    </message>
    <message>
        <source>STATCOMs</source>
        <translation>STATCOM</translation>
    </message>
    <message>
        <source>Background picture</source>
        <translation>Fond de carte</translation>
    </message>
    <message>
        <source>its east edge must lie east of its west edge, and its north edge north of its south edge</source>
        <translation>son bord est doit être à l’est de son bord ouest, et son bord nord au nord de son bord sud</translation>
    </message>
    <message>
        <source>its opacity must be from 0 to 100 %</source>
        <translation>son opacité doit aller de 0 à 100&#xa0;%</translation>
    </message>
    <message>
        <source>its load losses alone make a short-circuit voltage of %1, which cannot be less</source>
        <translation>ses pertes en charge font à elles seules une tension de court-circuit de %1, qui ne peut pas être moindre</translation>
    </message>
    <message>
        <source>each winding needs a rated power and a rated voltage above zero</source>
        <translation>chaque enroulement demande une puissance et une tension assignées supérieures à zéro</translation>
    </message>
    <message>
        <source>its values by tap position must be numbers, in rising order of position</source>
        <translation>ses valeurs par prise doivent être des nombres, en ordre croissant de position</translation>
    </message>
    <message>
        <source>its tap changer names a third winding, and it has two</source>
        <translation>son changeur de prises désigne un tertiaire, alors qu’il n’a que deux enroulements</translation>
    </message>
    <message>
        <source>its tap position must lie between the lowest, %1, and the highest, %2</source>
        <translation>sa prise doit se trouver entre la plus basse, %1, et la plus haute, %2</translation>
    </message>
    <message>
        <source>it has more than %1 steps</source>
        <translation>il a plus de %1 échelons</translation>
    </message>
    <message>
        <source>its tap steps would take away a winding&apos;s whole voltage</source>
        <translation>ses prises retireraient toute la tension d’un enroulement</translation>
    </message>
    <message>
        <source>the band of its tap changer cannot be negative</source>
        <translation>la bande morte de son régleur ne peut pas être négative</translation>
    </message>
    <message>
        <source>it needs a nominal voltage at bus %1</source>
        <translation>il lui faut une tension nominale au jeu de barres %1</translation>
    </message>
    <message>
        <source>its windings need three different buses</source>
        <translation>ses enroulements demandent trois jeux de barres différents</translation>
    </message>
    <message>
        <source>Three-winding transformers</source>
        <translation>Transfos à 3 enroulements</translation>
    </message>
    <message>
        <source>Three-winding transformer %1</source>
        <translation>Transformateur à trois enroulements %1</translation>
    </message>
    <message>
        <source>Transformer type “%1”</source>
        <translation>Type de transformateur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 kV</source>
        <translation>%1 kV</translation>
    </message>
    <message>
        <source>No stated voltage</source>
        <translation>Tension non précisée</translation>
    </message>
    <message>
        <source>the frequency must be above zero</source>
        <translation>la fréquence doit être supérieure à zéro</translation>
    </message>
    <message>
        <source>Sources, generators and STATCOMs keep the voltages they are set to.</source>
        <translation>Les sources, les générateurs et les STATCOM gardent leurs consignes de tension.</translation>
    </message>
    <message>
        <source>Distance from the source</source>
        <translation>Distance à la source</translation>
    </message>
    <message>
        <source>Branches from the source</source>
        <translation>Branches depuis la source</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Amont</translation>
    </message>
    <message>
        <source>Loss by feeder</source>
        <translation>Pertes par départ</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>In lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>In windings</source>
        <translation>Enroulements</translation>
    </message>
    <message>
        <source>In iron</source>
        <translation>Pertes fer</translation>
    </message>
    <message>
        <source>In copper</source>
        <translation>Pertes cuivre</translation>
    </message>
    <message>
        <source>In lines&apos; insulation</source>
        <translation>Dans l’isolant des lignes</translation>
    </message>
    <message>
        <source>Hold generators within their reactive limits, letting their voltage go. DGs and STATCOMs always keep to theirs; sources never do.</source>
        <translation>Tenir les générateurs dans leurs limites de réactif, en laissant filer leur tension. Les PD et les STATCOM respectent toujours les leurs&#xa0;; les sources jamais.</translation>
    </message>
    <message>
        <source>Open at bus %1</source>
        <translation>Ouverte au jeu de barres %1</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Transformateur</translation>
    </message>
    <message>
        <source>Tap changers</source>
        <translation>Changeurs de prises</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Banks in steps</source>
        <translation>Batteries à gradins</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Steps in</source>
        <translation>Gradins enclenchés</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>Feeders</source>
        <translation>Départs</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Voltage levels</source>
        <translation>Niveaux de tension</translation>
    </message>
    <message>
        <source>Tap changers, banks and inverters were held where their controls leave them, and were not optimised.</source>
        <translation>Les prises, les gradins et les onduleurs ont été figés là où leurs automatismes les laissent, et n’ont pas été optimisés.</translation>
    </message>
    <message>
        <source>Under this dispatch some controls would move again, so the network would settle a little away from these figures. Lock them to keep it exact.</source>
        <translation>Avec ce plan de production, certains automatismes bougeraient encore, et le réseau s’établirait un peu à l’écart de ces chiffres. Verrouillez-les pour qu’il reste exact.</translation>
    </message>
    <message>
        <source>No bus is at %1.</source>
        <translation>Aucun jeu de barres n’est à %1.</translation>
    </message>
    <message>
        <source>Replace both limits of one voltage level, as KV:VMIN:VMAX.</source>
        <translation>Remplacer les deux limites d’un niveau de tension, sous la forme KV:VMIN:VMAX.</translation>
    </message>
    <message>
        <source>Whether tap changers, switched banks and inverters&apos; curves act.</source>
        <translation>Indique si les régleurs en charge, les gradins et les lois des onduleurs agissent.</translation>
    </message>
    <message>
        <source>as the file says, which for pandapower is off</source>
        <translation>selon le fichier, c’est-à-dire inactifs pour pandapower</translation>
    </message>
    <message>
        <source>There is no bus named “%1”.</source>
        <translation>Aucun jeu de barres ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Buses %1 and %2 are both named “%3”. Give the number.</source>
        <translation>Les jeux de barres %1 et %2 s’appellent tous deux «&#xa0;%3&#xa0;». Donnez le numéro.</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Interrupteur</translation>
    </message>
    <message>
        <source>Tap and bank operations</source>
        <translation>Manœuvres de prises et gradins</translation>
    </message>
    <message>
        <source>Energy curtailed</source>
        <translation>Énergie écrêtée</translation>
    </message>
    <message>
        <source>Taps and banks</source>
        <translation>Prises et gradins</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Manœuvres</translation>
    </message>
    <message>
        <source>Lowest position</source>
        <translation>Position la plus basse</translation>
    </message>
    <message>
        <source>Highest position</source>
        <translation>Position la plus haute</translation>
    </message>
    <message>
        <source>Steps spent hunting</source>
        <translation>Pas en pompage</translation>
    </message>
    <message>
        <source>Reactive power of STATCOMs</source>
        <translation>Réactif des STATCOM</translation>
    </message>
    <message>
        <source>Positions of taps and banks</source>
        <translation>Positions des prises et gradins</translation>
    </message>
    <message>
        <source>The buses whose voltage is plotted and listed. The notable ones have a DG or a STATCOM, or are the weakest.</source>
        <translation>Les jeux de barres dont la tension est tracée et listée. Les plus notables ont une PD ou un STATCOM, ou sont les plus faibles.</translation>
    </message>
    <message>
        <source>Whether to show the network without its DGs, and without its STATCOMs, beside it.</source>
        <translation>Indique s’il faut montrer à côté le réseau sans ses PD, et sans ses STATCOM.</translation>
    </message>
    <message>
        <source>A walk-through names a bus at each step, so it takes no three-winding transformer and no source with an impedance.</source>
        <translation>Le pas à pas nomme un jeu de barres à chaque étape&#xa0;; il n’accepte donc ni transformateur à trois enroulements ni source avec impédance.</translation>
    </message>
    <message>
        <source>tap %1, locked</source>
        <translation>prise %1, verrouillée</translation>
    </message>
    <message>
        <source>tap %1</source>
        <translation>prise %1</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 is not the world file of a picture with north at its top.</source>
        <translation>%1 n’est pas le fichier de calage d’une image orientée au nord.</translation>
    </message>
    <message>
        <source>%1 is not a PNG or JPEG picture, or is too large.</source>
        <translation>%1 n’est pas une image PNG ou JPEG, ou est trop grande.</translation>
    </message>
    <message>
        <source>Its world file puts the picture away from the network. Are they in the same coordinates?</source>
        <translation>Son fichier de calage place l’image loin du réseau. Sont-ils dans les mêmes coordonnées&#xa0;?</translation>
    </message>
    <message>
        <source>“%1” is not a vector group such as %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un couplage tel que %2.</translation>
    </message>
    <message>
        <source>%1 is solved with a phase shift of %2, which is not that of its vector group.</source>
        <translation>%1 est calculé avec un déphasage de %2, qui n’est pas celui de son couplage.</translation>
    </message>
    <message>
        <source>%3 transformers are solved with a phase shift that is not that of their vector group. %1 has %2.</source>
        <translation>%3 transformateurs sont calculés avec un déphasage qui n’est pas celui de leur couplage. %1 a %2.</translation>
    </message>
    <message>
        <source>Rows with an empty “q_mvar” or “scaling”, which were read as 0 and 1: %1.</source>
        <translation>Lignes dont «&#xa0;q_mvar&#xa0;» ou «&#xa0;scaling&#xa0;» est vide, lus comme 0 et 1&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tap controllers that were left out, as their transformer already has one: %1.</source>
        <translation>Régleurs omis, car leur transformateur en a déjà un&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tap changers that lack a side, a position or a usable type were left out, as in pandapower&apos;s load flow: %1.</source>
        <translation>Changeurs de prises sans côté, sans position ou sans type utilisable, omis comme dans le calcul de pandapower&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tap controllers that were left out, as they name no transformer with a whole tap changer: %1.</source>
        <translation>Régleurs omis, car ils ne désignent aucun transformateur au changeur de prises complet&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Where a branch is open at an end that has no switch, one was added.</source>
        <translation>Un interrupteur a été ajouté là où une branche est ouverte à un bout qui n’en a pas.</translation>
    </message>
    <message>
        <source>Links without impedance were written as bus switches, which can be opened.</source>
        <translation>Les liaisons sans impédance ont été écrites comme des couplages de barres, qui peuvent s’ouvrir.</translation>
    </message>
    <message>
        <source>A three-winding transformer is fed from a bus of high or medium voltage.</source>
        <translation>Un transformateur à trois enroulements est alimenté par un jeu de barres en haute ou moyenne tension.</translation>
    </message>
    <message>
        <source>Regulator at bus %1</source>
        <translation>STATCOM au jeu de barres %1</translation>
    </message>
    <message>
        <source>%1 (branch %2)</source>
        <translation>%1 (branche %2)</translation>
    </message>
    <message>
        <source>T%1</source>
        <translation>T%1</translation>
    </message>
    <message>
        <source>The branch lacks a switch at an end, so these buses stay dark with it until it is repaired: %1.</source>
        <translation>Il manque un interrupteur à un bout de la branche&#xa0;; ces jeux de barres restent donc hors tension avec elle jusqu’à sa réparation&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Line regulator</source>
        <translation>Régulateur de ligne</translation>
    </message>
    <message>
        <source>The file has tap controllers (%1). As in pandapower&apos;s load flow, they act only once the network&apos;s controls are turned on.</source>
        <translation>Le fichier a des régleurs en charge (%1). Comme dans le calcul de pandapower, ils n’agissent qu’une fois les automatismes du réseau activés.</translation>
    </message>
    <message>
        <source>Jan</source>
        <translation>janv.</translation>
    </message>
    <message>
        <source>Feb</source>
        <translation>févr.</translation>
    </message>
    <message>
        <source>Mar</source>
        <translation>mars</translation>
    </message>
    <message>
        <source>Apr</source>
        <translation>avr.</translation>
    </message>
    <message>
        <source>May</source>
        <translation>mai</translation>
    </message>
    <message>
        <source>Jun</source>
        <translation>juin</translation>
    </message>
    <message>
        <source>Jul</source>
        <translation>juil.</translation>
    </message>
    <message>
        <source>Aug</source>
        <translation>août</translation>
    </message>
    <message>
        <source>Sep</source>
        <translation>sept.</translation>
    </message>
    <message>
        <source>Oct</source>
        <translation>oct.</translation>
    </message>
    <message>
        <source>Nov</source>
        <translation>nov.</translation>
    </message>
    <message>
        <source>Dec</source>
        <translation>déc.</translation>
    </message>
    <message>
        <source>Write “%1” as COLUMN=ROLE or COLUMN=ROLE/DIVISOR. The roles are load, dg, sun, wind and price, or load18 and dg18 for one bus.</source>
        <translation>Écrivez «&#xa0;%1&#xa0;» sous la forme COLONNE=RÔLE ou COLONNE=RÔLE/DIVISEUR. Les rôles sont load, dg, sun, wind et price, ou load18 et dg18 pour un seul jeu de barres.</translation>
    </message>
    <message>
        <source>Batteries</source>
        <translation>Batteries</translation>
    </message>
    <message>
        <source>Battery at bus %1</source>
        <translation>Batterie au JdB %1</translation>
    </message>
    <message>
        <source>its power and its energy cannot be negative</source>
        <translation>sa puissance et son énergie ne peuvent pas être négatives</translation>
    </message>
    <message>
        <source>it cannot give or take more than its power</source>
        <translation>elle ne peut ni fournir ni absorber plus que sa puissance</translation>
    </message>
    <message>
        <source>its efficiency must be above 0 and at most 100 %</source>
        <translation>son rendement doit être supérieur à 0 et d’au plus 100&#xa0;%</translation>
    </message>
    <message>
        <source>its least, first and most charge must rise in that order, from 0 to 100 %</source>
        <translation>ses charges minimale, initiale et maximale doivent croître dans cet ordre, de 0 à 100&#xa0;%</translation>
    </message>
    <message>
        <source>the start of the profiles must be a date such as 2024-07-01 14:00</source>
        <translation>le début des profils doit être une date telle que 2024-07-01 14:00</translation>
    </message>
    <message>
        <source>the latitude must be from -90° to 90°</source>
        <translation>la latitude doit être comprise entre -90° et 90°</translation>
    </message>
    <message>
        <source>%1 is not supplied, so nothing can connect there.</source>
        <translation>%1&#xa0;: sans alimentation, rien ne peut s’y raccorder.</translation>
    </message>
    <message>
        <source>Stopped before every hour was solved.</source>
        <translation>Arrêté avant le calcul de toutes les heures.</translation>
    </message>
    <message>
        <source>Finding the largest size</source>
        <translation>Recherche de la plus grande taille</translation>
    </message>
    <message>
        <source>Finding the voltage step</source>
        <translation>Calcul de l’à-coup de tension</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1&#xa0;; et %2 de plus</translation>
    </message>
    <message>
        <source>Curtail it when needed: %1, or %2 of its energy</source>
        <translation>L’écrêter au besoin&#xa0;: %1, soit %2 de son énergie</translation>
    </message>
    <message>
        <source>Correct its power factor to 1</source>
        <translation>Relever son facteur de puissance à 1</translation>
    </message>
    <message>
        <source>Absorb reactive power, at a power factor of %1</source>
        <translation>Absorber du réactif, à un facteur de puissance de %1</translation>
    </message>
    <message>
        <source>A volt-var curve, absorbing from %1 and fully at %2</source>
        <translation>Une courbe Q(U), qui absorbe dès %1 et pleinement à %2</translation>
    </message>
    <message>
        <source>Connect at bus %1 instead, %2 away</source>
        <translation>Raccorder plutôt au JdB %1, à %2</translation>
    </message>
    <message>
        <source>Trying each remedy</source>
        <translation>Essai de chaque remède</translation>
    </message>
    <message>
        <source>Regulator in branch %1 (%2–%3), set to %4</source>
        <translation>Régulateur sur la branche %1 (%2–%3), réglé à %4</translation>
    </message>
    <message>
        <source>One more circuit beside branch %1 (%2–%3), %4</source>
        <translation>Un circuit de plus le long de la branche %1 (%2–%3), %4</translation>
    </message>
    <message>
        <source>%5 on branch %1 (%2–%3), %4</source>
        <translation>%5 sur la branche %1 (%2–%3), %4</translation>
    </message>
    <message>
        <source>Tap settings</source>
        <translation>Réglages de prises</translation>
    </message>
    <message>
        <source>Capacitor banks</source>
        <translation>Condensateurs</translation>
    </message>
    <message>
        <source>Line regulators</source>
        <translation>Régulateurs de ligne</translation>
    </message>
    <message>
        <source>Conductors</source>
        <translation>Conducteurs</translation>
    </message>
    <message>
        <source>%1: set-point to %2</source>
        <translation>%1&#xa0;: consigne à %2</translation>
    </message>
    <message>
        <source>%1: tap to position %2</source>
        <translation>%1&#xa0;: prise en position %2</translation>
    </message>
    <message>
        <source>Bank of %1 at bus %2</source>
        <translation>Condensateur de %1 au JdB %2</translation>
    </message>
    <message>
        <source>Battery of %1 and %2 at bus %3</source>
        <translation>Batterie de %1 et %2 au JdB %3</translation>
    </message>
    <message>
        <source>Looking for a cheaper plan</source>
        <translation>Recherche d’un plan moins cher</translation>
    </message>
    <message>
        <source>Looking for a plan</source>
        <translation>Recherche d’un plan</translation>
    </message>
    <message>
        <source>Each battery needs a supplied candidate bus of its own, other than a source&apos;s.</source>
        <translation>Chaque batterie a besoin de son propre jeu de barres candidat, alimenté et sans source.</translation>
    </message>
    <message>
        <source>Siting a battery</source>
        <translation>Placement d’une batterie</translation>
    </message>
    <message>
        <source>Batteries left out because the budget is spent: %1.</source>
        <translation>Batteries écartées parce que le budget est épuisé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Batteries left out because they would not pay: %1.</source>
        <translation>Batteries écartées parce qu’elles ne seraient pas rentables&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The network has no battery.</source>
        <translation>Le réseau n’a pas de batterie.</translation>
    </message>
    <message>
        <source>Add a battery, as BUS:KW:KWH.</source>
        <translation>Ajoute une batterie, sous la forme JDB:KW:KWH.</translation>
    </message>
    <message>
        <source>What every battery is scheduled for, once the limits are kept.</source>
        <translation>Ce pour quoi chaque batterie est programmée, une fois les limites tenues.</translation>
    </message>
    <message>
        <source>Which built-in year every load follows.</source>
        <translation>L’année intégrée que suivent toutes les charges.</translation>
    </message>
    <message>
        <source>The latitude of the built-in year, negative in the south.</source>
        <translation>La latitude de l’année intégrée, négative au sud.</translation>
    </message>
    <message>
        <source>that of the map, or else 45</source>
        <translation>celle de la carte, ou sinon 45</translation>
    </message>
    <message>
        <source>The sign of the money that prices are in.</source>
        <translation>Le symbole de la monnaie des prix.</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mixte</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Résidentiel</translation>
    </message>
    <message>
        <source>Commercial</source>
        <translation>Tertiaire</translation>
    </message>
    <message>
        <source>Industrial</source>
        <translation>Industriel</translation>
    </message>
    <message>
        <source>Vehicle charging</source>
        <translation>Recharge de véhicules</translation>
    </message>
    <message>
        <source>--%1 would have no effect with %2.</source>
        <translation>--%1 serait sans effet avec %2.</translation>
    </message>
    <message>
        <source>Energy lost before</source>
        <translation>Énergie perdue avant</translation>
    </message>
    <message>
        <source>Energy lost with the plan</source>
        <translation>Énergie perdue avec le plan</translation>
    </message>
    <message>
        <source>Hours outside limits before</source>
        <translation>Heures hors limites avant</translation>
    </message>
    <message>
        <source>Hours outside limits</source>
        <translation>Heures hors limites</translation>
    </message>
    <message>
        <source>The batteries themselves lose %1, which is not in the network&apos;s loss.</source>
        <translation>Les batteries elles-mêmes perdent %1, qui ne figurent pas dans les pertes du réseau.</translation>
    </message>
    <message>
        <source>Batteries are of the size asked for, and are sited one by one after the rest of the plan.</source>
        <translation>Les batteries ont la taille demandée, et sont placées une à une après le reste du plan.</translation>
    </message>
    <message>
        <source>Add batteries</source>
        <translation>Batteries en plus</translation>
    </message>
    <message>
        <source>How many batteries to site. They cut the losses, or follow prices for the net present value.</source>
        <translation>Le nombre de batteries à placer. Elles réduisent les pertes, ou suivent les prix pour la valeur actuelle nette.</translation>
    </message>
    <message>
        <source>The power of each new battery.</source>
        <translation>La puissance de chaque nouvelle batterie.</translation>
    </message>
    <message>
        <source>a tenth of the load</source>
        <translation>un dixième de la charge</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>The energy of each new battery, over its power.</source>
        <translation>L’énergie de chaque nouvelle batterie, divisée par sa puissance.</translation>
    </message>
    <message>
        <source>The plan could not be valued: it was stopped, or the load flow has no solution at some hour of a later year.</source>
        <translation>Le plan n’a pas pu être valorisé&#xa0;: le calcul a été arrêté, ou n’a pas de solution à une heure d’une année ultérieure.</translation>
    </message>
    <message>
        <source>The limits were checked at every hour of the first year, before any growth of the load.</source>
        <translation>Les limites ont été vérifiées à chaque heure de la première année, avant toute croissance de la charge.</translation>
    </message>
    <message>
        <source>Sun and wind cost nothing to operate, beyond their maintenance.</source>
        <translation>Le soleil et le vent ne coûtent rien à exploiter, hors maintenance.</translation>
    </message>
    <message>
        <source>The least active loss, or the highest net present value over the years. The command line can also ask for the smallest investment that keeps the limits.</source>
        <translation>Les pertes actives les plus faibles, ou la plus forte valeur actuelle nette au fil des ans. La ligne de commande peut aussi chercher le plus petit investissement qui tient les limites.</translation>
    </message>
    <message>
        <source>The cheapest cure over a year is found by the command “reinforce”.</source>
        <translation>Le remède le moins cher sur une année se trouve par la commande «&#xa0;reinforce&#xa0;».</translation>
    </message>
    <message>
        <source>%1 of solar</source>
        <translation>%1 de solaire</translation>
    </message>
    <message>
        <source>%1 of wind</source>
        <translation>%1 d’éolien</translation>
    </message>
    <message>
        <source>%1 of firm output</source>
        <translation>%1 de production constante</translation>
    </message>
    <message>
        <source>%1 of load</source>
        <translation>%1 de charge</translation>
    </message>
    <message>
        <source>the load flow would have no solution</source>
        <translation>le calcul de répartition n’aurait pas de solution</translation>
    </message>
    <message>
        <source>%1 would carry %2 of its rating</source>
        <translation>%1 serait à %2 de sa capacité</translation>
    </message>
    <message>
        <source>bus %1 would be at %2, above its limit of %3</source>
        <translation>le JdB %1 serait à %2, au-dessus de sa limite de %3</translation>
    </message>
    <message>
        <source>bus %1 would be at %2, below its limit of %3</source>
        <translation>le JdB %1 serait à %2, sous sa limite de %3</translation>
    </message>
    <message>
        <source>%1 would be overloaded</source>
        <translation>%1 serait en surcharge</translation>
    </message>
    <message>
        <source>the voltage at bus %1 would be too high</source>
        <translation>la tension du JdB %1 serait trop haute</translation>
    </message>
    <message>
        <source>the voltage at bus %1 would be too low</source>
        <translation>la tension du JdB %1 serait trop basse</translation>
    </message>
    <message>
        <source>Yes, %1 can connect at bus %2, and no limit was found to its size.</source>
        <translation>Oui, on peut raccorder %1 au JdB %2, et aucune limite de taille n’a été trouvée.</translation>
    </message>
    <message>
        <source>Largest size that fits</source>
        <translation>Plus grande taille admise</translation>
    </message>
    <message>
        <source>Hours made worse by it</source>
        <translation>Heures qu’elle aggrave</translation>
    </message>
    <message>
        <source>Energy it takes</source>
        <translation>Énergie consommée</translation>
    </message>
    <message>
        <source>Energy it makes</source>
        <translation>Énergie produite</translation>
    </message>
    <message>
        <source>Curtailment that would do</source>
        <translation>Écrêtement suffisant</translation>
    </message>
    <message>
        <source>Voltage step if it trips</source>
        <translation>À-coup si elle déclenche</translation>
    </message>
    <message>
        <source>Energy lost with it</source>
        <translation>Énergie perdue avec elle</translation>
    </message>
    <message>
        <source>Change in losses</source>
        <translation>Variation des pertes</translation>
    </message>
    <message>
        <source>Connection study</source>
        <translation>Étude de raccordement</translation>
    </message>
    <message>
        <source>If it trips, a voltage jumps by %1. Many operators allow 3 %; that limit was not applied.</source>
        <translation>Si elle déclenche, une tension saute de %1. Bien des gestionnaires tolèrent 3&#xa0;%&#xa0;; cette limite n’a pas été appliquée.</translation>
    </message>
    <message>
        <source>Fault levels, protection and outages were not checked.</source>
        <translation>Les courants de court-circuit, les protections et les indisponibilités n’ont pas été vérifiés.</translation>
    </message>
    <message>
        <source>Choose one bus to connect at.</source>
        <translation>Choisissez un seul jeu de barres de raccordement.</translation>
    </message>
    <message>
        <source>Remedies, the cheapest first</source>
        <translation>Remèdes, du moins cher au plus cher</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Remède</translation>
    </message>
    <message>
        <source>Size that then fits</source>
        <translation>Taille alors admise</translation>
    </message>
    <message>
        <source>The line to another bus is priced, and is not in the load flow.</source>
        <translation>La ligne vers un autre jeu de barres est chiffrée, mais n’entre pas dans le calcul de répartition.</translation>
    </message>
    <message>
        <source>It does not fit: trying each remedy</source>
        <translation>Cela ne passe pas&#xa0;: essai de chaque remède</translation>
    </message>
    <message>
        <source>It was stopped before every remedy was tried.</source>
        <translation>Le calcul a été arrêté avant l’essai de tous les remèdes.</translation>
    </message>
    <message>
        <source>No remedy of the kind “%1” was found.</source>
        <translation>Aucun remède du type «&#xa0;%1&#xa0;» n’a été trouvé.</translation>
    </message>
    <message>
        <source>The new unit</source>
        <translation>La nouvelle unité</translation>
    </message>
    <message>
        <source>Where the new unit would connect.</source>
        <translation>Là où la nouvelle unité serait raccordée.</translation>
    </message>
    <message>
        <source>The rating of the new unit, or the peak of the new load.</source>
        <translation>La puissance assignée de la nouvelle unité, ou la pointe de la nouvelle charge.</translation>
    </message>
    <message>
        <source>a typical one</source>
        <translation>une taille courante</translation>
    </message>
    <message>
        <source>Kind of load</source>
        <translation>Type de charge</translation>
    </message>
    <message>
        <source>Which built-in year the new load follows. A mixed one follows the network&apos;s own year, if it has one.</source>
        <translation>L’année intégrée que suit la nouvelle charge. Une charge mixte suit l’année propre du réseau, s’il en a une.</translation>
    </message>
    <message>
        <source>Below 1, a DG supplies reactive power and a load draws it.</source>
        <translation>Sous 1, une PD fournit de la puissance réactive et une charge en consomme.</translation>
    </message>
    <message>
        <source>1, or 0.95 for a load</source>
        <translation>1, ou 0,95 (charge)</translation>
    </message>
    <message>
        <source>Give the answer alone, without looking for remedies.</source>
        <translation>Donne la réponse seule, sans chercher de remèdes.</translation>
    </message>
    <message>
        <source>The remedy that --save builds with the unit, if it needs one.</source>
        <translation>Le remède que --save construit avec l’unité, s’il en faut un.</translation>
    </message>
    <message>
        <source>Can it connect?</source>
        <translation>Peut-on raccorder&#xa0;?</translation>
    </message>
    <message>
        <source>Try a new solar farm, wind farm, generator or load at every hour of a year, and rank the remedies if it does not fit.</source>
        <translation>Essaie une centrale solaire ou éolienne, un groupe ou une charge à chaque heure d’une année, et classe les remèdes si cela ne passe pas.</translation>
    </message>
    <message>
        <source>Switch operation</source>
        <translation>Manœuvre</translation>
    </message>
    <message>
        <source>To open or to close one switch.</source>
        <translation>Pour ouvrir ou fermer un interrupteur.</translation>
    </message>
    <message>
        <source>New setting</source>
        <translation>Nouveau réglage</translation>
    </message>
    <message>
        <source>To change the setting of a tap changer or an inverter.</source>
        <translation>Pour changer le réglage d’un régleur ou d’un onduleur.</translation>
    </message>
    <message>
        <source>Bank, each site</source>
        <translation>Condensateur, par site</translation>
    </message>
    <message>
        <source>The fixed cost of a capacitor bank.</source>
        <translation>Le coût fixe d’une batterie de condensateurs.</translation>
    </message>
    <message>
        <source>Bank, by size</source>
        <translation>Condensateur, par taille</translation>
    </message>
    <message>
        <source>The cost of a step voltage regulator, installed.</source>
        <translation>Le coût d’un régulateur de tension à prises, installé.</translation>
    </message>
    <message>
        <source>Line, each site</source>
        <translation>Ligne, par chantier</translation>
    </message>
    <message>
        <source>The fixed cost of any work on a line.</source>
        <translation>Le coût fixe de tout chantier sur une ligne.</translation>
    </message>
    <message>
        <source>Line, by length</source>
        <translation>Ligne, par longueur</translation>
    </message>
    <message>
        <source>For a conductor of 300 A. Half of it is in proportion to the rating.</source>
        <translation>Pour un conducteur de 300 A. La moitié est proportionnelle à la capacité.</translation>
    </message>
    <message>
        <source>Battery, each site</source>
        <translation>Batterie, par site</translation>
    </message>
    <message>
        <source>The fixed cost of a battery.</source>
        <translation>Le coût fixe d’une batterie.</translation>
    </message>
    <message>
        <source>Battery, by power</source>
        <translation>Batterie, par puissance</translation>
    </message>
    <message>
        <source>The cost of a battery, for each kW.</source>
        <translation>Le coût d’une batterie, par kW.</translation>
    </message>
    <message>
        <source>Battery, by energy</source>
        <translation>Batterie, par énergie</translation>
    </message>
    <message>
        <source>The cost of a battery, for each kWh.</source>
        <translation>Le coût d’une batterie, par kWh.</translation>
    </message>
    <message>
        <source>Curtailment control</source>
        <translation>Automate d’écrêtement</translation>
    </message>
    <message>
        <source>The equipment that curtails the unit.</source>
        <translation>Le matériel qui écrête l’unité.</translation>
    </message>
    <message>
        <source>Larger inverter</source>
        <translation>Onduleur plus grand</translation>
    </message>
    <message>
        <source>For each kW of rating that it needs in order to absorb reactive power.</source>
        <translation>Par kW de calibre qu’il lui faut en plus pour absorber de la puissance réactive.</translation>
    </message>
    <message>
        <source>Curtailed energy</source>
        <translation>Énergie écrêtée</translation>
    </message>
    <message>
        <source>What the energy that is curtailed would have been worth.</source>
        <translation>Ce qu’aurait valu l’énergie écrêtée.</translation>
    </message>
    <message>
        <source>Discount rate</source>
        <translation>Taux d’actualisation</translation>
    </message>
    <message>
        <source>Life of the unit</source>
        <translation>Durée de vie</translation>
    </message>
    <message>
        <source>For how long the curtailed energy is counted.</source>
        <translation>La durée sur laquelle l’énergie écrêtée est comptée.</translation>
    </message>
    <message>
        <source>Prices (examples)</source>
        <translation>Prix (exemples)</translation>
    </message>
    <message>
        <source>Bank sizes</source>
        <translation>Calibres</translation>
    </message>
    <message>
        <source>The sizes of capacitor bank that can be bought.</source>
        <translation>Les calibres de condensateurs que l’on peut acheter.</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>The source has taps</source>
        <translation>La source a des prises</translation>
    </message>
    <message>
        <source>The voltage of a source may be set from 0.95 to 1.05 pu, in steps of 0.0125.</source>
        <translation>La tension d’une source peut être réglée de 0,95 à 1,05 pu, par pas de 0,0125.</translation>
    </message>
    <message>
        <source>The prices that you have not set are examples, and no quotation.</source>
        <translation>Les prix que vous n’avez pas fixés sont des exemples, et non un devis.</translation>
    </message>
    <message>
        <source>Lines that have no length were given that of a light conductor with their impedance.</source>
        <translation>Les lignes sans longueur ont reçu celle d’un conducteur léger de même impédance.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>%1 in all. %2</source>
        <translation>%1 en tout. %2</translation>
    </message>
    <message>
        <source>Lowest voltage before</source>
        <translation>Tension minimale avant</translation>
    </message>
    <message>
        <source>A battery is taken at its full power. Only a study over the year shows whether its energy lasts.</source>
        <translation>Une batterie est prise à pleine puissance. Seule une étude sur l’année montre si son énergie suffit.</translation>
    </message>
    <message>
        <source>Allow at least one kind of measure.</source>
        <translation>Autorisez au moins un type de mesure.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Autorisées</translation>
    </message>
    <message>
        <source>The kinds of measure that it may take.</source>
        <translation>Les types de mesures qu’il peut prendre.</translation>
    </message>
    <message>
        <source>The limits must also hold once every load has grown by so much in all.</source>
        <translation>Les limites doivent aussi tenir une fois que chaque charge a crû d’autant au total.</translation>
    </message>
    <message>
        <source>Multiplies how long it goes on looking for a cheaper plan.</source>
        <translation>Multiplie la durée de la recherche d’un plan moins cher.</translation>
    </message>
    <message>
        <source>Find the least costly switching, tap settings, banks, regulators, conductors and batteries that keep the limits.</source>
        <translation>Trouve les manœuvres, réglages de prises, condensateurs, régulateurs, conducteurs et batteries les moins chers qui tiennent les limites.</translation>
    </message>
    <message>
        <source>No set of the catalogue&apos;s measures keeps the limits for less.</source>
        <translation>Aucun ensemble de mesures du catalogue ne tient les limites pour moins cher.</translation>
    </message>
    <message>
        <source>It is the cheapest that was found to keep the limits.</source>
        <translation>C’est le moins cher qui ait été trouvé pour tenir les limites.</translation>
    </message>
    <message>
        <source>No set of the measures allowed was found that keeps the limits.</source>
        <translation>Aucun ensemble des mesures autorisées n’a été trouvé qui tienne les limites.</translation>
    </message>
    <message>
        <source>What follows a column of the profile, as COLUMN=ROLE[/DIVISOR]: electricity=sun/250, kW=load/peak. The roles are load, dg, sun, wind and price. Other columns are then not read.</source>
        <translation>Ce qui suit une colonne du profil, sous la forme COLONNE=RÔLE[/DIVISEUR]&#xa0;: electricity=sun/250, kW=load/peak. Les rôles sont load, dg, sun, wind et price. Les autres colonnes ne sont alors pas lues.</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>The present load alone, or every hour of a year: the network&apos;s own profiles if they span one, and else a built-in year, which is synthetic.</source>
        <translation>La seule charge actuelle, ou chaque heure d’une année&#xa0;: les profils du réseau s’ils en couvrent une, sinon une année intégrée, qui est synthétique.</translation>
    </message>
    <message>
        <source>The present load</source>
        <translation>La charge actuelle</translation>
    </message>
    <message>
        <source>A whole year</source>
        <translation>Toute une année</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technologie</translation>
    </message>
    <message>
        <source>What the new unit follows through the year. A firm one always gives its full output.</source>
        <translation>Ce que suit la nouvelle unité au fil de l’année. Une unité constante donne toujours sa pleine puissance.</translation>
    </message>
    <message>
        <source>Solar</source>
        <translation>Solaire</translation>
    </message>
    <message>
        <source>Firm output</source>
        <translation>Production constante</translation>
    </message>
    <message>
        <source>A new load</source>
        <translation>Une nouvelle charge</translation>
    </message>
    <message>
        <source>Batteries and curtailment are scheduled knowing every hour in advance.</source>
        <translation>Les batteries et l’écrêtement sont programmés en connaissant d’avance chaque heure.</translation>
    </message>
    <message>
        <source>The prices of energy are the built-in year&apos;s, which are synthetic: about %1.</source>
        <translation>Les prix de l’énergie sont ceux de l’année intégrée, qui sont synthétiques&#xa0;: environ %1.</translation>
    </message>
    <message>
        <source>The built-in sun is that of latitude %1.</source>
        <translation>Le soleil intégré est celui de la latitude %1.</translation>
    </message>
    <message>
        <source>The profiles span %1, and not a year. Hours and energies are for that span.</source>
        <translation>Les profils couvrent %1, et non une année. Les heures et les énergies valent pour cette durée.</translation>
    </message>
    <message>
        <source>%1: charge</source>
        <translation>%1&#xa0;: charge</translation>
    </message>
    <message>
        <source>On %1: %2</source>
        <translation>Le %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>In the built-in day, which is synthetic, loads peak in the evening, photovoltaic units follow the sun and wind units a gusty wind. A network without profiles follows it too. The year is the network&apos;s own if it has one, and else a built-in one.</source>
        <translation>Dans la journée intégrée, qui est synthétique, les charges culminent le soir, les unités photovoltaïques suivent le soleil et les éoliennes un vent en rafales. Un réseau sans profils la suit aussi. L’année est celle du réseau s’il en a une, sinon une année intégrée.</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Limite %1</translation>
    </message>
    <message>
        <source>%1, hour by hour</source>
        <translation>%1, heure par heure</translation>
    </message>
    <message>
        <source>%1, duration curve</source>
        <translation>%1, monotone</translation>
    </message>
    <message>
        <source>Time at this or worse</source>
        <translation>Durée à ce niveau ou pire</translation>
    </message>
    <message>
        <source>%1, each day&apos;s mean and range</source>
        <translation>%1, moyenne et plage du jour</translation>
    </message>
    <message>
        <source>Charge of the batteries</source>
        <translation>Charge des batteries</translation>
    </message>
    <message>
        <source>Power of the batteries</source>
        <translation>Puissance des batteries</translation>
    </message>
    <message>
        <source>Use of the batteries</source>
        <translation>Usage des batteries</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Discharged</source>
        <translation>Déchargé</translation>
    </message>
    <message>
        <source>Charged</source>
        <translation>Chargé</translation>
    </message>
    <message>
        <source>Lost in it</source>
        <translation>Perdu en elle</translation>
    </message>
    <message>
        <source>Full cycles</source>
        <translation>Cycles complets</translation>
    </message>
    <message>
        <source>Worst hour</source>
        <translation>Pire heure</translation>
    </message>
    <message>
        <source>hour %1</source>
        <translation>heure %1</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Each figure is for one new solar unit alone, and holds at every hour.</source>
        <translation>Chaque valeur vaut pour une seule nouvelle unité solaire, et tient à chaque heure.</translation>
    </message>
    <message>
        <source>Each figure is for one new wind unit alone, and holds at every hour.</source>
        <translation>Chaque valeur vaut pour une seule nouvelle éolienne, et tient à chaque heure.</translation>
    </message>
    <message>
        <source>Each figure is for one new firm unit alone, and holds at every hour.</source>
        <translation>Chaque valeur vaut pour une seule nouvelle unité constante, et tient à chaque heure.</translation>
    </message>
    <message>
        <source>Batteries and curtailment keep the schedules that they have without the new unit.</source>
        <translation>Les batteries et l’écrêtement gardent les programmes qu’ils ont sans la nouvelle unité.</translation>
    </message>
    <message>
        <source>The network is already outside its limits for %1. At those hours, a limit counts only if it is broken further.</source>
        <translation>Le réseau est déjà hors limites pendant %1. À ces heures, une limite ne compte que si elle est davantage dépassée.</translation>
    </message>
    <message>
        <source>The network as it stands has no solution on %1. A time series will say why.</source>
        <translation>Le réseau tel quel n’a pas de solution le %1. Une série temporelle dira pourquoi.</translation>
    </message>
    <message>
        <source>This is the best of those that put no more hours outside the limits.</source>
        <translation>Voici le meilleur de ceux qui ne mettent aucune autre heure hors limites.</translation>
    </message>
    <message>
        <source>No, %1 cannot connect at bus %2 as it stands: %3 (%4), and only %5 fits.</source>
        <translation>Non, on ne peut pas raccorder %1 au JdB %2 en l’état&#xa0;: %3 (%4), et seuls %5 passent.</translation>
    </message>
    <message>
        <source>Yes, %1 can connect at bus %2, and so could %3: beyond that, %4 (%5).</source>
        <translation>Oui, on peut raccorder %1 au JdB %2, et même %3&#xa0;: au-delà, %4 (%5).</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>normalisés</translation>
    </message>
    <message>
        <source>The new unit would be idle at every step of these profiles, so they can say nothing of it.</source>
        <translation>La nouvelle unité serait à l’arrêt à chaque pas de ces profils, qui ne peuvent donc rien en dire.</translation>
    </message>
    <message>
        <source>Batteries were written as generators, at their present power.</source>
        <translation>Les batteries ont été écrites comme des générateurs, à leur puissance actuelle.</translation>
    </message>
    <message>
        <source>Curtail it with the others when needed: %1 more in all</source>
        <translation>L’écrêter au besoin avec les autres&#xa0;: %1 de plus en tout</translation>
    </message>
    <message>
        <source>To make room for it, what is already curtailable gives up %1 more.</source>
        <translation>Pour lui faire place, ce qui est déjà écrêtable perd %1 de plus.</translation>
    </message>
    <message>
        <source>All that is supplied keeps its limits as it is: there is nothing to cure.</source>
        <translation>Tout ce qui est alimenté tient ses limites tel quel&#xa0;: il n’y a rien à corriger.</translation>
    </message>
    <message>
        <source>Without any measure: %1</source>
        <translation>Sans aucune mesure&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 A larger transformer is not among the measures, and may cost less.</source>
        <translation>%1 Un transformateur plus gros ne fait pas partie des mesures, et peut coûter moins cher.</translation>
    </message>
    <message>
        <source>Buses that are not supplied, and that this study leaves out: %1.</source>
        <translation>Jeux de barres non alimentés, que cette étude laisse de côté&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 has a rated power and no limit to what it may carry, so it was not checked for overload.</source>
        <translation>%1 a une puissance assignée mais aucune limite de transit&#xa0;: sa surcharge n’a donc pas été vérifiée.</translation>
    </message>
    <message>
        <source>The network&apos;s own profiles are shorter than a year, so loads, sun and wind follow the built-in year instead.</source>
        <translation>Les profils du réseau durent moins d’un an&#xa0;: les charges, le soleil et le vent suivent donc l’année intégrée.</translation>
    </message>
    <message>
        <source>In these profiles the new unit never passes %1 of its size.</source>
        <translation>Dans ces profils, la nouvelle unité ne dépasse jamais %1 de sa taille.</translation>
    </message>
    <message>
        <source>The profiles are not saved with the result. Give --profile again to check it.</source>
        <translation>Les profils ne sont pas enregistrés avec le résultat. Redonnez --profile pour le vérifier.</translation>
    </message>
    <message>
        <source>Another limit comes first: beyond %1, %2 (%3).</source>
        <translation>Une autre limite vient d’abord&#xa0;: au-delà de %1, %2 (%3).</translation>
    </message>
    <message>
        <source>The limits were checked both now and after the loads change by %1. The figures are for after, and the diagram for now.</source>
        <translation>Les limites ont été vérifiées aujourd’hui et après une variation des charges de %1. Les chiffres sont ceux d’après, et le schéma celui d’aujourd’hui.</translation>
    </message>
    <message>
        <source>Curtailment is priced as if the whole year were like these profiles.</source>
        <translation>L’écrêtement est chiffré comme si toute l’année ressemblait à ces profils.</translation>
    </message>
    <message>
        <source>%1 and %2 more have a rated power and no limit to what they may carry, so they were not checked for overload.</source>
        <translation>%1 et %2 autre(s) ont une puissance assignée, mais aucune limite de transit&#xa0;: leur surcharge n’a pas été vérifiée.</translation>
    </message>
    <message>
        <source>Some loads follow no profile, so they draw their full power all year. That hides the rise in voltage at light load.</source>
        <translation>Certaines charges ne suivent aucun profil et appellent donc leur pleine puissance toute l’année. Cela masque la hausse de tension à faible charge.</translation>
    </message>
    <message>
        <source>With taps or banks that step, each capacity is known to 1 %. A connection study comes closer.</source>
        <translation>Avec des prises ou des gradins qui bougent, chaque capacité est connue à 1 % près. Une étude de raccordement est plus précise.</translation>
    </message>
    <message>
        <source>What has no column in the file keeps the network&apos;s own year, from the file&apos;s first date. If the file has no dates, the two start together.</source>
        <translation>Ce qui n’a pas de colonne dans le fichier garde l’année du réseau, à partir de la première date du fichier. Si le fichier n’a pas de dates, les deux commencent ensemble.</translation>
    </message>
    <message>
        <source>Loads that have no column in the file lose their profiles, and draw their full power throughout. With --follow year they keep a year of their own.</source>
        <translation>Les charges sans colonne dans le fichier perdent leur profil et appellent leur pleine puissance en permanence. Avec --follow year, elles gardent leur propre année.</translation>
    </message>
    <message>
        <source>The pattern “%1” is not understood, or is too intricate.</source>
        <translation>Le motif «&#xa0;%1&#xa0;» n’est pas compris, ou est trop complexe.</translation>
    </message>
    <message>
        <source>“%1” needs a name after it.</source>
        <translation>«&#xa0;%1&#xa0;» doit être suivi d’un nom.</translation>
    </message>
    <message>
        <source>“%1” is not a class that Luciole knows.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une classe connue de Luciole.</translation>
    </message>
    <message>
        <source>Current injection</source>
        <translation>Injection de courant</translation>
    </message>
    <message>
        <source>Current injection is for three-phase networks. Use the automatic method (auto).</source>
        <translation>L’injection de courant sert aux réseaux triphasés. Prenez la méthode automatique (auto).</translation>
    </message>
    <message>
        <source>This needs a balanced network, and this one is three-phase. Make it balanced first (--balanced), which says what is lost.</source>
        <translation>Il faut un réseau équilibré, et celui-ci est triphasé. Rendez-le d’abord équilibré (--balanced), ce qui indique ce qui est perdu.</translation>
    </message>
    <message>
        <source>The load flow does not converge even without load, so the fault is in the impedances, windings, banks or voltage set-points.</source>
        <translation>Le calcul ne converge pas, même à vide&#xa0;: l’erreur est dans les impédances, les enroulements, les batteries de condensateurs ou les consignes de tension.</translation>
    </message>
    <message>
        <source>%1 is for balanced networks. Use the automatic method (auto), which solves each phase.</source>
        <translation>%1 sert aux réseaux équilibrés. Prenez la méthode automatique (auto), qui calcule chaque phase.</translation>
    </message>
    <message>
        <source>%1 has %2 of its rated voltage even without load, so it does not take its rated power. Check its rated voltage and its connection.</source>
        <translation>%1 reçoit %2 de sa tension assignée, même à vide, et ne prend donc pas sa puissance assignée. Vérifiez sa tension assignée et son couplage.</translation>
    </message>
    <message>
        <source>%3 loads or units are far from their rated voltage even without load, so they do not take their rated power. %1 has %2 of it. Check their rated voltages and connections.</source>
        <translation>%3 charges ou unités sont loin de leur tension assignée, même à vide, et ne prennent donc pas leur puissance assignée. %1 en reçoit %2. Vérifiez leurs tensions assignées et leurs couplages.</translation>
    </message>
    <message>
        <source>%1 is on a phase that has no supply at its bus.</source>
        <translation>%1 est sur une phase qui n’est pas alimentée à son jeu de barres.</translation>
    </message>
    <message>
        <source>%3 loads or units are on a phase that has no supply at their bus. One is %1.</source>
        <translation>%3 charges ou unités sont sur une phase qui n’est pas alimentée à leur jeu de barres. Par exemple&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 has a voltage unbalance of %2, where 2 % is the usual limit.</source>
        <translation>%1 a un déséquilibre de tension de %2, pour une limite usuelle de 2 %.</translation>
    </message>
    <message>
        <source>%3 buses have a voltage unbalance above the usual limit of 2 %. %1 has the most, %2.</source>
        <translation>%3 jeux de barres ont un déséquilibre de tension supérieur à la limite usuelle de 2 %. %1 a le plus fort, %2.</translation>
    </message>
    <message>
        <source>Synthetic village</source>
        <translation>Village fictif</translation>
    </message>
    <message>
        <source>A made-up unbalanced feeder in three phases: single-phase laterals, a regulator on each phase and a centre-tapped service.</source>
        <translation>Un départ déséquilibré inventé, en triphasé&#xa0;: dérivations monophasées, un régulateur par phase et un branchement à point milieu.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its name must end in .luciole, .dss, .json, .m or .xlsx.</source>
        <translation>Impossible d’écrire %1&#xa0;: son nom doit finir par .luciole, .dss, .json, .m ou .xlsx.</translation>
    </message>
    <message>
        <source>An impedance needs two numbers: [r x].</source>
        <translation>Une impédance demande deux nombres&#xa0;: [r x].</translation>
    </message>
    <message>
        <source>A reactor whose matrices are in parallel is not modelled.</source>
        <translation>Une inductance dont les matrices sont en parallèle n’est pas modélisée.</translation>
    </message>
    <message>
        <source>A power factor must lie between -1 and 1, and cannot be 0.</source>
        <translation>Un facteur de puissance est compris entre -1 et 1, et ne peut pas être nul.</translation>
    </message>
    <message>
        <source>Each conductor of its geometry needs a wire, with a resistance and a radius or a GMR.</source>
        <translation>Chaque conducteur de sa géométrie demande un fil, avec une résistance et un rayon ou un rayon moyen géométrique.</translation>
    </message>
    <message>
        <source>The cable “%1” lacks the sizes of its screen or its insulation.</source>
        <translation>Il manque au câble «&#xa0;%1&#xa0;» les dimensions de son écran ou de son isolant.</translation>
    </message>
    <message>
        <source>Two conductors of its geometry are in the same place.</source>
        <translation>Deux conducteurs de sa géométrie sont au même endroit.</translation>
    </message>
    <message>
        <source>A bare conductor of its geometry is not above the ground.</source>
        <translation>Un conducteur nu de sa géométrie n’est pas au-dessus du sol.</translation>
    </message>
    <message>
        <source>The phases of a line cannot change once it has matrices or a geometry, so it keeps %1.</source>
        <translation>Les phases d’une ligne ne changent plus une fois qu’elle a des matrices ou une géométrie&#xa0;: elle en garde %1.</translation>
    </message>
    <message>
        <source>LineSpacing.%1 needs an x and an h for each of its conductors.</source>
        <translation>LineSpacing.%1 demande un x et un h pour chacun de ses conducteurs.</translation>
    </message>
    <message>
        <source>The earth model “%1” is not modelled. Use Deri or Carson.</source>
        <translation>Le modèle de terre «&#xa0;%1&#xa0;» n’est pas pris en charge. Prenez Deri ou Carson.</translation>
    </message>
    <message>
        <source>%1.%2 has not been defined.</source>
        <translation>%1.%2 n’a pas été défini.</translation>
    </message>
    <message>
        <source>%1.%2 is defined twice. Use Edit to change it.</source>
        <translation>%1.%2 est défini deux fois. Utilisez Edit pour le modifier.</translation>
    </message>
    <message>
        <source>%1 has no property left for the value “%2”.</source>
        <translation>%1 n’a plus de propriété pour la valeur «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has no property “%2”.</source>
        <translation>%1 n’a pas de propriété «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” of %2 is not modelled, and the answer would be wrong without it.</source>
        <translation>«&#xa0;%1&#xa0;» de %2 n’est pas modélisé, et le résultat serait faux sans lui.</translation>
    </message>
    <message>
        <source>“%1” of %2 is not modelled, and was left out.</source>
        <translation>«&#xa0;%1&#xa0;» de %2 n’est pas modélisé, et a été omis.</translation>
    </message>
    <message>
        <source>Only a source of positive sequence is modelled.</source>
        <translation>Seule une source de séquence directe est modélisée.</translation>
    </message>
    <message>
        <source>A regulator&apos;s control needs a transformer that has its winding.</source>
        <translation>La commande d’un régulateur demande un transformateur qui possède son enroulement.</translation>
    </message>
    <message>
        <source>RegControl.%1 is reversible, which is not modelled: it keeps regulating forwards when the power turns.</source>
        <translation>RegControl.%1 est réversible, ce qui n’est pas modélisé&#xa0;: il règle toujours vers l’aval quand la puissance s’inverse.</translation>
    </message>
    <message>
        <source>A transformer that joins more than three buses is not modelled.</source>
        <translation>Un transformateur qui relie plus de trois jeux de barres n’est pas modélisé.</translation>
    </message>
    <message>
        <source>%1 was read as a switch, which never trips.</source>
        <translation>%1 a été lu comme un interrupteur, qui ne déclenche jamais.</translation>
    </message>
    <message>
        <source>%1 has another frequency than the default one, so OpenDSS would find no voltage anywhere. The whole circuit was taken to be at the source&apos;s.</source>
        <translation>%1 n’a pas la fréquence par défaut&#xa0;: OpenDSS ne trouverait de tension nulle part. Tout le circuit a été pris à celle de la source.</translation>
    </message>
    <message>
        <source>A source in series between two buses is not modelled.</source>
        <translation>Une source en série entre deux jeux de barres n’est pas modélisée.</translation>
    </message>
    <message>
        <source>No impedance gives both of its short-circuit levels.</source>
        <translation>Aucune impédance ne donne ses deux puissances de court-circuit.</translation>
    </message>
    <message>
        <source>There is no bus “%1”.</source>
        <translation>Il n’y a pas de jeu de barres «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The taps of its transformer need a range, in no more than %1 steps.</source>
        <translation>Les prises de son transformateur demandent une plage, d’au plus %1 échelons.</translation>
    </message>
    <message>
        <source>%1 is a second control of the same element, and was left out.</source>
        <translation>%1 est une seconde commande du même élément, et a été omis.</translation>
    </message>
    <message>
        <source>A transformer between three buses cannot regulate a fourth here.</source>
        <translation>Un transformateur entre trois jeux de barres ne peut pas en régler un quatrième ici.</translation>
    </message>
    <message>
        <source>It names no capacitor.</source>
        <translation>Aucun condensateur n’est désigné.</translation>
    </message>
    <message>
        <source>%1 was left out, so its bank stays as it is. A control is read if it switches a shunt by voltage, or by the kvar or the current of a branch, and its two settings are in the usual order.</source>
        <translation>%1 a été omis&#xa0;: ses condensateurs restent tels quels. Une commande est lue si elle manœuvre un shunt selon la tension, ou selon les kvar ou le courant d’une branche, et si ses deux seuils sont dans l’ordre habituel.</translation>
    </message>
    <message>
        <source>Its kv must be above zero.</source>
        <translation>Son kv doit être supérieur à zéro.</translation>
    </message>
    <message>
        <source>The kvar of %1 do not follow its kW through time, so they are a load of their own.</source>
        <translation>Les kvar de %1 ne suivent pas ses kW dans le temps&#xa0;: ils forment une charge à part.</translation>
    </message>
    <message>
        <source>A model that the user has written is not read.</source>
        <translation>Un modèle écrit par l’utilisateur n’est pas lu.</translation>
    </message>
    <message>
        <source>The model of %1 is not known here. It gives a constant power instead.</source>
        <translation>Le modèle de %1 est inconnu ici. Il fournit à la place une puissance constante.</translation>
    </message>
    <message>
        <source>Through time, the kvar of %1 follow its kW, and not the qmult of its shape.</source>
        <translation>Dans le temps, les kvar de %1 suivent ses kW, et non le qmult de sa courbe.</translation>
    </message>
    <message>
        <source>Through time, %1 follows a schedule that Luciole works out, and not its shape.</source>
        <translation>Dans le temps, %1 suit un programme établi par Luciole, et non sa courbe.</translation>
    </message>
    <message>
        <source>The steps of %1 are unequal, so those that are in were made into one.</source>
        <translation>Les gradins de %1 sont inégaux&#xa0;: ceux en service ont été réunis en un seul.</translation>
    </message>
    <message>
        <source>Model 8 needs the seven values of zipv.</source>
        <translation>Le modèle 8 demande les sept valeurs de zipv.</translation>
    </message>
    <message>
        <source>The shapes come to more than %1 values, the most that is read.</source>
        <translation>Les courbes dépassent %1 valeurs, le maximum lu.</translation>
    </message>
    <message>
        <source>The shape of %1 has uneven steps. Each value holds until the next, where OpenDSS would interpolate.</source>
        <translation>La courbe de %1 a des pas inégaux. Chaque valeur tient jusqu’à la suivante, là où OpenDSS interpolerait.</translation>
    </message>
    <message>
        <source>This class is not modelled, and the answer would be wrong without it. Disable it to read the rest.</source>
        <translation>Cette classe n’est pas modélisée, et le résultat serait faux sans elle. Désactivez-la pour lire le reste.</translation>
    </message>
    <message>
        <source>%1 is disabled, and was left out.</source>
        <translation>%1 est désactivé, et a été omis.</translation>
    </message>
    <message>
        <source>%1 has no effect on a load flow, and was left out.</source>
        <translation>%1 est sans effet sur un calcul de répartition, et a été omis.</translation>
    </message>
    <message>
        <source>It needs a bus at each terminal.</source>
        <translation>Il faut un jeu de barres à chaque borne.</translation>
    </message>
    <message>
        <source>“%1” is not the class and the name of an element.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas la classe et le nom d’un élément.</translation>
    </message>
    <message>
        <source>The script defines no circuit. Open the one that has “New Circuit”, which is often called Master.</source>
        <translation>Le script ne définit aucun circuit. Ouvrez celui qui contient «&#xa0;New Circuit&#xa0;», souvent appelé Master.</translation>
    </message>
    <message>
        <source>“%1” is not a command that Luciole knows.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une commande connue de Luciole.</translation>
    </message>
    <message>
        <source>Only the first %1 solutions of a script are carried out, so taps and banks may start from elsewhere than in OpenDSS.</source>
        <translation>Seuls les %1 premiers calculs d’un script sont faits&#xa0;: les prises et les condensateurs peuvent partir d’ailleurs que dans OpenDSS.</translation>
    </message>
    <message>
        <source>No object is in hand for this line to go on with.</source>
        <translation>Cette ligne ne fait suite à aucun objet.</translation>
    </message>
    <message>
        <source>The script defines more than %1 objects, the most that is read.</source>
        <translation>Le script définit plus de %1 objets, le maximum lu.</translation>
    </message>
    <message>
        <source>The script edits too much at a time to be read.</source>
        <translation>Le script modifie trop de choses à la fois pour être lu.</translation>
    </message>
    <message>
        <source>The script starts again here. Only its last circuit was read.</source>
        <translation>Le script recommence ici. Seul son dernier circuit a été lu.</translation>
    </message>
    <message>
        <source>“%1” does not change the circuit, and was not carried out.</source>
        <translation>«&#xa0;%1&#xa0;» ne modifie pas le circuit, et n’a pas été exécuté.</translation>
    </message>
    <message>
        <source>Luciole does not carry out “%1”, and the circuit may differ without it. Take the line out to read the rest.</source>
        <translation>Luciole n’exécute pas «&#xa0;%1&#xa0;», et le circuit peut différer sans cela. Retirez la ligne pour lire le reste.</translation>
    </message>
    <message>
        <source>The frequency is set after the circuit is made, so OpenDSS would find no voltage anywhere. The whole circuit was taken to be at %1.</source>
        <translation>La fréquence est fixée après la création du circuit&#xa0;: OpenDSS ne trouverait de tension nulle part. Tout le circuit a été pris à %1.</translation>
    </message>
    <message>
        <source>The script asks for the mode “%1”. The load flow is that of the nominal loads, and a time series follows the shapes.</source>
        <translation>Le script demande le mode «&#xa0;%1&#xa0;». Le calcul de répartition est celui des charges nominales, et une série temporelle suit les courbes.</translation>
    </message>
    <message>
        <source>A circuit of the positive sequence alone is not read. Open the one that it was made from.</source>
        <translation>Un circuit réduit à la séquence directe n’est pas lu. Ouvrez celui dont il est tiré.</translation>
    </message>
    <message>
        <source>The option “%1” was not followed.</source>
        <translation>L’option «&#xa0;%1&#xa0;» n’a pas été suivie.</translation>
    </message>
    <message>
        <source>There is no file “%1”, so its buses have no place on the map.</source>
        <translation>Il n’y a pas de fichier «&#xa0;%1&#xa0;»&#xa0;: ses jeux de barres n’ont pas de place sur la carte.</translation>
    </message>
    <message>
        <source>The line is not a bus and its two coordinates, and was passed over.</source>
        <translation>La ligne n’est pas un jeu de barres suivi de ses deux coordonnées, et a été ignorée.</translation>
    </message>
    <message>
        <source>The script sets no voltage bases, so each bus takes the nearest rated voltage of a source, a load or a winding.</source>
        <translation>Le script ne fixe pas de tensions de base&#xa0;: chaque jeu de barres prend la plus proche tension assignée d’une source, d’une charge ou d’un enroulement.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Il n’y a pas de fichier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The script reads too many files, or more than %1 MB in all.</source>
        <translation>Le script lit trop de fichiers, ou plus de %1 Mo en tout.</translation>
    </message>
    <message>
        <source>%1 is being read already, so the script would never end.</source>
        <translation>%1 est déjà en cours de lecture&#xa0;: le script ne finirait jamais.</translation>
    </message>
    <message>
        <source>The scripts call each other more than %1 deep.</source>
        <translation>Les scripts s’appellent sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>%1 Further cases: %2 (%3).</source>
        <translation>%1 Autres cas&#xa0;: %2 (%3).</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit aller de %2 à %3.</translation>
    </message>
    <message>
        <source>“%1” is not a bus followed by the numbers of its nodes.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un jeu de barres suivi des numéros de ses nœuds.</translation>
    </message>
    <message>
        <source>The matrix needs %1 rows, one for each phase, each up to its diagonal at least.</source>
        <translation>La matrice demande %1 lignes, une par phase, chacune au moins jusqu’à sa diagonale.</translation>
    </message>
    <message>
        <source>The matrix has more rows than there are phases at this point, and the others were left out.</source>
        <translation>La matrice a plus de lignes qu’il n’y a de phases à ce stade, et les autres ont été omises.</translation>
    </message>
    <message>
        <source>Lines whose conductance to earth was left out: %1.</source>
        <translation>Lignes dont la conductance à la terre a été omise&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Banks that were written without their control: %1.</source>
        <translation>Batteries de condensateurs écrites sans leur commande&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Banks that now sense the voltage where they stand: %1.</source>
        <translation>Batteries de condensateurs qui mesurent désormais la tension sur place&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Profiles of wind speed, which were left out: %1.</source>
        <translation>Profils de vitesse du vent, qui ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loads whose law was written as the nearest pair of exponents: %1.</source>
        <translation>Charges dont la loi a été écrite avec les exposants les plus proches&#xa0;: %1.</translation>
    </message>
    <message>
        <source>DGs that were written without their volt-var or volt-watt curves: %1.</source>
        <translation>PD écrites sans leurs courbes volt-var ou volt-watt&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Generators that were written without their impedance: %1.</source>
        <translation>Générateurs écrits sans leur impédance&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Generators that always keep to their reactive limits in a script: %1.</source>
        <translation>Générateurs qui, dans un script, respectent toujours leurs limites de réactif&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An OpenDSS script needs a source, and the network has none.</source>
        <translation>Un script OpenDSS demande une source, et le réseau n’en a pas.</translation>
    </message>
    <message>
        <source>Buses that have other voltage limits than the first, which a script cannot hold: %1.</source>
        <translation>Jeux de barres dont les limites de tension diffèrent de celles du premier, ce qu’un script ne peut pas contenir&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Buses that nothing stands at, which a script cannot hold: %1.</source>
        <translation>Jeux de barres où rien n’est raccordé, qu’un script ne peut pas contenir&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transformers whose phase shift no windings give, and which were written without it: %1.</source>
        <translation>Transformateurs dont aucun couplage ne donne le déphasage, et qui ont été écrits sans lui&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transformers whose core hangs on the second winding in a script, which moves the answer slightly: %1.</source>
        <translation>Transformateurs dont la branche magnétisante passe au second enroulement dans un script, ce qui change un peu le résultat&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A script holds no schematic, notes or scenarios.</source>
        <translation>Un script ne contient ni schéma, ni notes, ni scénarios.</translation>
    </message>
    <message>
        <source>Buses %1 and %2 have no phase in common.</source>
        <translation>Les jeux de barres %1 et %2 n’ont aucune phase en commun.</translation>
    </message>
    <message>
        <source>A regulator cannot be put into a line that has a neutral conductor.</source>
        <translation>Un régulateur ne peut pas être inséré dans une ligne qui a un conducteur de neutre.</translation>
    </message>
    <message>
        <source>in a three-phase network, each bus needs a nominal voltage</source>
        <translation>dans un réseau triphasé, chaque jeu de barres demande une tension nominale</translation>
    </message>
    <message>
        <source>it has more than %1 conductors</source>
        <translation>le nombre de ses conducteurs dépasse %1</translation>
    </message>
    <message>
        <source>a node cannot be negative</source>
        <translation>un nœud ne peut pas être négatif</translation>
    </message>
    <message>
        <source>one of its windings is at none of its buses</source>
        <translation>l’un de ses enroulements n’est à aucun de ses jeux de barres</translation>
    </message>
    <message>
        <source>each winding needs %1 nodes: one for each phase, and one more</source>
        <translation>chaque enroulement demande %1 nœuds&#xa0;: un par phase, et un de plus</translation>
    </message>
    <message>
        <source>its two ends need as many nodes as each other</source>
        <translation>ses deux extrémités demandent autant de nœuds l’une que l’autre</translation>
    </message>
    <message>
        <source>its matrices are for %1 conductors, and it has %2</source>
        <translation>ses matrices sont pour %1 conducteurs, et elle en a %2</translation>
    </message>
    <message>
        <source>it has data by phase, and the network is balanced</source>
        <translation>des données par phase lui sont attachées, et le réseau est équilibré</translation>
    </message>
    <message>
        <source>its voltages cannot be negative, nor the lower edge of its range above the upper one</source>
        <translation>ses tensions ne peuvent pas être négatives, ni la borne basse de sa plage dépasser la haute</translation>
    </message>
    <message>
        <source>a delta needs at least two nodes</source>
        <translation>un triangle demande au moins deux nœuds</translation>
    </message>
    <message>
        <source>its matrices must be lower triangles of one size: 1, 3, 6 or 10 values, and so on</source>
        <translation>ses matrices doivent être des triangles inférieurs de même taille&#xa0;: 1, 3, 6 ou 10 valeurs, etc.</translation>
    </message>
    <message>
        <source>it needs from 1 to 3 phases, and from 2 to %1 windings</source>
        <translation>il lui faut de 1 à 3 phases, et de 2 à %1 enroulements</translation>
    </message>
    <message>
        <source>it needs one reactance for each pair of windings</source>
        <translation>il lui faut une réactance par paire d’enroulements</translation>
    </message>
    <message>
        <source>each of its buses needs a winding</source>
        <translation>chacun de ses jeux de barres demande un enroulement</translation>
    </message>
    <message>
        <source>the taps of a winding cannot shift its phase</source>
        <translation>les prises d’un enroulement ne peuvent pas le déphaser</translation>
    </message>
    <message>
        <source>a transformer has windings, and a line or a switch has conductors</source>
        <translation>un transformateur a des enroulements, et une ligne ou un interrupteur a des conducteurs</translation>
    </message>
    <message>
        <source>a branch that is described phase by phase can have no ratio or phase shift besides</source>
        <translation>une branche décrite phase par phase ne peut avoir en plus ni rapport ni déphasage</translation>
    </message>
    <message>
        <source>its open conductors must be numbered from 1 to %1</source>
        <translation>ses conducteurs ouverts doivent être numérotés de 1 à %1</translation>
    </message>
    <message>
        <source>its tap changer must be allowed at least one step at a time</source>
        <translation>son changeur de prises doit pouvoir passer au moins une prise à la fois</translation>
    </message>
    <message>
        <source>Every branch was given three like phases, and every load and unit a third of its power on each.</source>
        <translation>Chaque branche a reçu trois phases identiques, et chaque charge ou unité un tiers de sa puissance sur chacune.</translation>
    </message>
    <message>
        <source>Buses that had no nominal voltage, and were given %1: %2.</source>
        <translation>Jeux de barres sans tension nominale, qui ont reçu %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Lines whose zero-sequence impedance was taken as three times their own, and its charging as 60 %: %1.</source>
        <translation>Lignes dont l’impédance homopolaire a été prise à trois fois la leur, et la capacité homopolaire à 60 %&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transformers without a vector group, taken as earthed wyes or, with a shift of 30°, as delta and wye: %1.</source>
        <translation>Transformateurs sans couplage indiqué, pris en étoiles à la terre ou, avec un déphasage de 30°, en triangle-étoile&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loads and units on one or two phases, now spread over three, so that the unbalance and its loss are gone: %1.</source>
        <translation>Charges et unités sur une ou deux phases, désormais réparties sur trois, de sorte que le déséquilibre et ses pertes disparaissent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Branches that were described phase by phase, and are now their nearest balanced circuits: %1.</source>
        <translation>Branches décrites phase par phase, remplacées par le circuit équilibré le plus proche&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loads and units that now follow one law at any voltage: %1.</source>
        <translation>Charges et unités qui suivent désormais une seule loi à toute tension&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Controls that watched one phase or another bus, and no longer act: %1.</source>
        <translation>Commandes qui surveillaient une phase ou un autre jeu de barres, et n’agissent plus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Branches that were merged with the others of their bank, or joined two nodes of one bus: %1.</source>
        <translation>Branches fusionnées avec les autres de leur banc, ou qui reliaient deux nœuds d’un même jeu de barres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Scenarios that changed something phase by phase, and were removed: %1.</source>
        <translation>Scénarios qui modifiaient une donnée par phase, et ont été supprimés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Trying move %1</source>
        <translation>Essai du changement %1</translation>
    </message>
    <message>
        <source>This needs a three-phase network, and this one is balanced. Make it three-phase first (--three-phase), and put some loads on one phase.</source>
        <translation>Il faut un réseau triphasé, et celui-ci est équilibré. Passez-le d’abord en triphasé (--three-phase), et mettez des charges sur une seule phase.</translation>
    </message>
    <message>
        <source>Phase %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Worst unbalance</source>
        <translation>Pire déséquilibre</translation>
    </message>
    <message>
        <source>Worst at bus</source>
        <translation>Pire au jeu de barres</translation>
    </message>
    <message>
        <source>The automatic choice is the current sweep for a plain radial feeder and Newton-Raphson otherwise, with other starts if those fail. A three-phase network is solved by current injection.</source>
        <translation>Le choix automatique est le balayage en courant pour un départ radial simple, et Newton-Raphson sinon, avec d’autres points de départ en cas d’échec. Un réseau triphasé est calculé par injection de courant.</translation>
    </message>
    <message>
        <source>Voltage, worst phase</source>
        <translation>Tension, pire phase</translation>
    </message>
    <message>
        <source>Voltages by phase</source>
        <translation>Tensions par phase</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>To earth</source>
        <translation>À la terre</translation>
    </message>
    <message>
        <source>Unbalance</source>
        <translation>Déséquilibre</translation>
    </message>
    <message>
        <source>Currents by phase</source>
        <translation>Courants par phase</translation>
    </message>
    <message>
        <source>A network cannot be both balanced and three-phase.</source>
        <translation>Un réseau ne peut pas être à la fois équilibré et triphasé.</translation>
    </message>
    <message>
        <source>Make the network three-phase, and say what that assumes.</source>
        <translation>Passer le réseau en triphasé, et dire ce que cela suppose.</translation>
    </message>
    <message>
        <source>Make the network balanced, and say what that loses.</source>
        <translation>Rendre le réseau équilibré, et dire ce que cela perd.</translation>
    </message>
    <message>
        <source>Move a load, a unit or a single-phase lateral to another phase, as NAME:B.</source>
        <translation>Changer de phase une charge, une unité ou une dérivation monophasée, sous la forme NOM:B.</translation>
    </message>
    <message>
        <source>Moves, the most useful first</source>
        <translation>Changements, du plus utile au moins utile</translation>
    </message>
    <message>
        <source>From phase</source>
        <translation>De la phase</translation>
    </message>
    <message>
        <source>To phase</source>
        <translation>À la phase</translation>
    </message>
    <message>
        <source>Loss after</source>
        <translation>Pertes ensuite</translation>
    </message>
    <message>
        <source>Unbalance after</source>
        <translation>Déséquilibre ensuite</translation>
    </message>
    <message>
        <source>No move was found that helps and leaves the limits no worse.</source>
        <translation>Aucun changement trouvé n’aide sans aggraver les limites.</translation>
    </message>
    <message>
        <source>The loss falls from %1 to %2.</source>
        <translation>Les pertes passent de %1 à %2.</translation>
    </message>
    <message>
        <source>The worst unbalance falls from %1 to %2.</source>
        <translation>Le pire déséquilibre passe de %1 à %2.</translation>
    </message>
    <message>
        <source>Phase balancing</source>
        <translation>Équilibrage des phases</translation>
    </message>
    <message>
        <source>Worst unbalance before</source>
        <translation>Pire déséquilibre avant</translation>
    </message>
    <message>
        <source>Loads and laterals tried</source>
        <translation>Charges et dérivations essayées</translation>
    </message>
    <message>
        <source>The moves are chosen for the present load. A time series shows what they do at other hours.</source>
        <translation>Les changements sont choisis pour la charge actuelle. Une série temporelle montre leur effet aux autres heures.</translation>
    </message>
    <message>
        <source>Find the few moves of loads and laterals to other phases that help most.</source>
        <translation>Trouver les quelques changements de phase de charges et de dérivations qui aident le plus.</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>The most loads and laterals that may change phase.</source>
        <translation>Le nombre maximal de charges et de dérivations qui peuvent changer de phase.</translation>
    </message>
    <message>
        <source>What the moves are to cut.</source>
        <translation>Ce que les changements doivent réduire.</translation>
    </message>
    <message>
        <source>Least voltage unbalance</source>
        <translation>Moindre déséquilibre de tension</translation>
    </message>
    <message>
        <source>A new unit shares its power equally between the phases that its bus has.</source>
        <translation>Une nouvelle unité partage sa puissance également entre les phases de son jeu de barres.</translation>
    </message>
    <message>
        <source>On so many buses, sizes are tried in steps of %1: each capacity fits, and the next size does not. A smaller one may still break a limit. Name a few buses to search them closely.</source>
        <translation>Sur tant de jeux de barres, les puissances sont essayées par pas de %1&#xa0;: chaque capacité convient, et la suivante non. Une puissance plus faible peut encore enfreindre une limite. Nommez quelques jeux de barres pour une recherche fine.</translation>
    </message>
    <message>
        <source>The low-voltage buses of single-phase services were not tried, though their limits count. Name any to try it.</source>
        <translation>Les jeux de barres basse tension des branchements monophasés n’ont pas été essayés, mais leurs limites comptent. Nommez-en un pour l’essayer.</translation>
    </message>
    <message>
        <source>At buses</source>
        <translation>Aux jeux de barres</translation>
    </message>
    <message>
        <source>Bus %1 has only these phases: %2.</source>
        <translation>Le jeu de barres %1 n’a que ces phases&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It can only go to another single phase of its bus, and only if no tie or loop leaves what it feeds. The nodes of its windings can be set one by one.</source>
        <translation>Il ne peut passer que sur une autre phase seule de son jeu de barres, et seulement si aucun bouclage ne part de ce qu’il alimente. Les nœuds de ses enroulements se règlent un par un.</translation>
    </message>
    <message>
        <source>“%1” is not a list such as 1.2.3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une liste comme 1.2.3.</translation>
    </message>
    <message>
        <source>a phase is not fed</source>
        <translation>une phase sans tension</translation>
    </message>
    <message>
        <source>phases unbalanced</source>
        <translation>phases déséquilibrées</translation>
    </message>
    <message>
        <source>a part is not earthed</source>
        <translation>une partie isolée de la terre</translation>
    </message>
    <message>
        <source>What moves</source>
        <translation>Ce qui change</translation>
    </message>
    <message>
        <source>“%1” is neither the number of a branch nor the name of just one.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni le numéro d’une branche ni le nom d’une seule.</translation>
    </message>
    <message>
        <source>Wind and solar units that were written as plain generators, which follow no weather of their own: %1.</source>
        <translation>Unités éoliennes et solaires écrites comme de simples générateurs, qui ne suivent d’eux-mêmes aucune météo&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Leg %1</source>
        <translation>Demi-phase %1</translation>
    </message>
    <message>
        <source>No load, unit or single-phase lateral named “%1” can go to %2. A lateral that a tie or a loop leaves must keep its phase.</source>
        <translation>Aucune charge, unité ou dérivation monophasée nommée «&#xa0;%1&#xa0;» ne peut passer sur %2. Une dérivation d’où part un bouclage doit garder sa phase.</translation>
    </message>
    <message>
        <source>No load or single-phase lateral has another phase to go to. A lateral that a tie or a loop leaves must keep its phase.</source>
        <translation>Aucune charge ni dérivation monophasée n’a d’autre phase où aller. Une dérivation d’où part un bouclage doit garder sa phase.</translation>
    </message>
    <message>
        <source>The network is already outside its limits. A limit that is broken counts as soon as it is broken further, so some buses may take next to nothing.</source>
        <translation>Le réseau est déjà hors de ses limites. Une limite enfreinte compte dès qu’elle l’est davantage&#xa0;: certains jeux de barres peuvent n’accueillir presque rien.</translation>
    </message>
    <message>
        <source>The buses to try. Those of single-phase services are tried only if they are named.</source>
        <translation>Les jeux de barres à essayer. Ceux des branchements monophasés ne le sont que s’ils sont nommés.</translation>
    </message>
    <message>
        <source>%1 is not earthed, so its limits apply to the voltages between its phases. Those to earth may lie far outside them.</source>
        <translation>%1 n’est pas mis à la terre : ses limites portent sur les tensions entre phases. Celles à la terre peuvent en sortir largement.</translation>
    </message>
    <message>
        <source>%3 buses are not earthed, so their limits apply to the voltages between their phases. Those to earth may lie far outside them. One is %1.</source>
        <translation>%3 jeux de barres ne sont pas mis à la terre : leurs limites portent sur les tensions entre phases. Celles à la terre peuvent en sortir largement. Par exemple : %1.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::AlternativeList</name>
    <message>
        <source>None: as it was asked for</source>
        <translation>Aucun&#xa0;: tel que demandé</translation>
    </message>
</context>
<context>
    <name>luciole::ui::BackdropCommand</name>
    <message>
        <source>Background of the map</source>
        <translation>Fond de carte</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Images (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Set the background</source>
        <translation>Choisir le fond</translation>
    </message>
    <message>
        <source>Fit the picture by its two corner handles, or type its edges in the inspector.</source>
        <translation>Calez l’image par ses deux poignées d’angle, ou saisissez ses bords dans l’inspecteur.</translation>
    </message>
    <message>
        <source>The picture could not be used.</source>
        <translation>L’image n’a pas pu être utilisée.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::Banner</name>
    <message>
        <source>Close this message</source>
        <translation>Fermer ce message</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ChartView</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>&amp;Copier l’image</translation>
    </message>
    <message>
        <source>&amp;Export picture…</source>
        <translation>&amp;Exporter l’image…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ColumnGrid</name>
    <message>
        <source>Columns of %1</source>
        <translation>Colonnes de %1</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>Lue comme</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Contenu de la colonne %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unité de la colonne %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ConductorDialog</name>
    <message>
        <source>Conductors</source>
        <translation>Conducteurs</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Conductor %1</source>
        <translation>Conducteur %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Lines made of a conductor follow its values. Those offered at first are typical of aluminium: replace them with your supplier&apos;s.</source>
        <translation>Les lignes faites d’un conducteur suivent ses valeurs. Celles proposées au début sont typiques de l’aluminium&#xa0;: remplacez-les par celles de votre fournisseur.</translation>
    </message>
    <message>
        <source>Edit conductors</source>
        <translation>Modifier les conducteurs</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ConversionOffer</name>
    <message>
        <source>This needs a balanced network. Converting this one says what is lost, and can be undone.</source>
        <translation>Il faut un réseau équilibré. Convertir celui-ci indique ce qui est perdu, et peut être annulé.</translation>
    </message>
    <message>
        <source>This needs a three-phase network, with loads or laterals on single phases.</source>
        <translation>Il faut un réseau triphasé, avec des charges ou des dérivations monophasées.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::DetailsTabs</name>
    <message>
        <source>Plots and tables</source>
        <translation>Graphiques et tableaux</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profils</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Study result</source>
        <translation>Résultat d’étude</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Type a number or part of a name. Or sort by a column, then type a bound such as “&lt; 0.95”.</source>
        <translation>Tapez un numéro ou une partie d’un nom. Ou triez selon une colonne, puis tapez une borne comme «&#xa0;&lt; 0,95&#xa0;».</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Kind of equipment</source>
        <translation>Type d’équipement</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Équipements</translation>
    </message>
</context>
<context>
    <name>luciole::ui::DiagramEditor</name>
    <message>
        <source>Drag on this sheet with the Line tool to draw a source and its first line.
Drag on from the new bus, then click buses with the Load, DG and Capacitor tools.

Or drop a file here, or choose File &gt; Examples.</source>
        <translation>Faites glisser l’outil Ligne sur cette feuille pour dessiner une source et sa première ligne.
Continuez depuis le nouveau jeu de barres, puis cliquez dessus avec les outils Charge, PD et Condensateur.

Ou déposez un fichier ici, ou choisissez Fichier &gt; Exemples.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Reroute wires</source>
        <translation>Retracer les liaisons</translation>
    </message>
</context>
<context>
    <name>luciole::ui::DiagramView</name>
    <message>
        <source>Single-line diagram</source>
        <translation>Schéma unifilaire</translation>
    </message>
</context>
<context>
    <name>luciole::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ElementTable</name>
    <message>
        <source>There is nothing to list here.</source>
        <translation>Il n’y a rien à lister ici.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ElementTableModel</name>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>A result of the load flow</source>
        <translation>Un résultat de l’écoulement de puissance</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Paste values</source>
        <translation>Coller les valeurs</translation>
    </message>
</context>
<context>
    <name>luciole::ui::FileCommands</name>
    <message>
        <source>There is more under Problems.</source>
        <translation>La suite est dans l’onglet Problèmes.</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Luciole network (*.luciole)</source>
        <translation>Réseau Luciole (*.luciole)</translation>
    </message>
    <message>
        <source>Export network</source>
        <translation>Exporter le réseau</translation>
    </message>
    <message>
        <source>MATPOWER case (*.m)</source>
        <translation>Cas MATPOWER (*.m)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Classeur (*.xlsx)</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exporté dans %1.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>pandapower network (*.json)</source>
        <translation>Réseau pandapower (*.json)</translation>
    </message>
    <message>
        <source>OpenDSS script (*.dss)</source>
        <translation>Script OpenDSS (*.dss)</translation>
    </message>
</context>
<context>
    <name>luciole::ui::FindBox</name>
    <message>
        <source>Zoom out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Zoom to fit</source>
        <translation>Ajuster à la fenêtre</translation>
    </message>
    <message>
        <source>Number or name</source>
        <translation>Numéro ou nom</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation>Schéma</translation>
    </message>
</context>
<context>
    <name>luciole::ui::FlowPlots</name>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Voltages and losses are plotted here once a source feeds a bus.</source>
        <translation>Les tensions et les pertes sont tracées ici dès qu’une source alimente un jeu de barres.</translation>
    </message>
    <message>
        <source>There is no solution to plot.</source>
        <translation>Il n’y a pas de solution à tracer.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ImportCommand</name>
    <message>
        <source>Import a table</source>
        <translation>Importer un tableau</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>Tableau collé</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>ohms and kW</source>
        <translation>ohms et kW</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>ohms</source>
        <translation>ohms</translation>
    </message>
    <message>
        <source>“%1” does not solve well in MATPOWER&apos;s units, per unit and MW. It does in %2, with a load of %3.</source>
        <translation>«&#xa0;%1&#xa0;» se résout mal dans les unités de MATPOWER, pu et MW. Il se résout bien en %2, avec une charge de %3.</translation>
    </message>
    <message>
        <source>Read in %1</source>
        <translation>Lire en %1</translation>
    </message>
    <message>
        <source>Open as written</source>
        <translation>Ouvrir tel quel</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ImportDialog</name>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation>Importer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>Line voltage (kV)</source>
        <translation>Tension composée (kV)</translation>
    </message>
    <message>
        <source>Base power (MVA)</source>
        <translation>Puissance de base (MVA)</translation>
    </message>
    <message>
        <source>Power factor of the loads</source>
        <translation>cos φ des charges</translation>
    </message>
    <message>
        <source>Source bus</source>
        <translation>JdB source</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvertes</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermées</translation>
    </message>
    <message>
        <source>Branches that close a loop</source>
        <translation>Branches fermant une boucle</translation>
    </message>
    <message>
        <source>&amp;Add a table of buses…</source>
        <translation>&amp;Ajouter un tableau de JdB…</translation>
    </message>
    <message>
        <source>Add a table of buses</source>
        <translation>Ajouter un tableau de jeux de barres</translation>
    </message>
    <message>
        <source>&amp;Paste a table of buses</source>
        <translation>&amp;Coller un tableau de JdB</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Read this table</source>
        <translation>Lire ce tableau</translation>
    </message>
    <message>
        <source>The table could not be added.</source>
        <translation>Impossible d’ajouter le tableau.</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tableaux (%1)</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, ligne %2</translation>
    </message>
</context>
<context>
    <name>luciole::ui::Inspector</name>
    <message>
        <source>Kind of element to edit</source>
        <translation>Type d’élément à modifier</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>luciole::ui::LandscapeView</name>
    <message>
        <source>Loss by bus and size of one DG</source>
        <translation>Pertes selon le jeu de barres et la taille d’une PD</translation>
    </message>
    <message>
        <source>Size of the DG</source>
        <translation>Taille de la PD</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Jeu de barres</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
</context>
<context>
    <name>luciole::ui::LayoutCommand</name>
    <message>
        <source>First select the buses to lay out.</source>
        <translation>Sélectionnez d’abord les jeux de barres à disposer.</translation>
    </message>
    <message>
        <source>Automatic layout</source>
        <translation>Disposition automatique</translation>
    </message>
</context>
<context>
    <name>luciole::ui::LessonPanel</name>
    <message>
        <source>Check my answer</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>The diagram shows a preview. Apply or discard it first.</source>
        <translation>Le schéma montre un aperçu. Appliquez-le ou écartez-le d’abord.</translation>
    </message>
    <message>
        <source>Well done!</source>
        <translation>Bravo&#xa0;!</translation>
    </message>
</context>
<context>
    <name>luciole::ui::LevelsDialog</name>
    <message>
        <source>Limits by voltage level</source>
        <translation>Limites par niveau de tension</translation>
    </message>
    <message>
        <source>Give the buses a nominal voltage first.</source>
        <translation>Donnez d’abord une tension nominale aux jeux de barres.</translation>
    </message>
    <message>
        <source>Each value goes to all the buses of its level that have no source.</source>
        <translation>Chaque valeur s’applique à tous les jeux de barres sans source de son niveau.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::LoadSlider</name>
    <message>
        <source>Load level</source>
        <translation>Niveau de charge</translation>
    </message>
    <message>
        <source>Scales every load, to see what happens. The network itself is not changed.</source>
        <translation>Fait varier toutes les charges, pour voir ce qui se passe. Le réseau lui-même n’est pas modifié.</translation>
    </message>
    <message>
        <source>Load level in per cent</source>
        <translation>Niveau de charge en pourcentage</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
</context>
<context>
    <name>luciole::ui::MainWindow</name>
    <message>
        <source>The recovery copy of your work could not be written: %1</source>
        <translation>Impossible d’écrire la copie de secours de votre travail&#xa0;: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Luciole did not close properly. It kept your unsaved work on “%1” from %2.</source>
        <translation>Luciole ne s’est pas fermé correctement. Votre travail non enregistré sur «&#xa0;%1&#xa0;» a été conservé (%2).</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Recording “%1”</source>
        <translation>Saisie de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Non résolu</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Networks (%1)</source>
        <translation>Réseaux (%1)</translation>
    </message>
</context>
<context>
    <name>luciole::ui::MatrixTable</name>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
</context>
<context>
    <name>luciole::ui::OptionForm</name>
    <message>
        <source>Use what is selected on the diagram</source>
        <translation>Prendre la sélection du schéma</translation>
    </message>
    <message>
        <source>First select them on the diagram: drag a box around them, or click with Shift.</source>
        <translation>Sélectionnez-les d’abord sur le schéma&#xa0;: entourez-les d’un cadre, ou cliquez avec Maj.</translation>
    </message>
    <message>
        <source>As the lesson sets it</source>
        <translation>Comme le fixe la leçon</translation>
    </message>
</context>
<context>
    <name>luciole::ui::PhasorView</name>
    <message>
        <source>Phasor diagram</source>
        <translation>Diagramme de Fresnel</translation>
    </message>
</context>
<context>
    <name>luciole::ui::Player</name>
    <message>
        <source>Previous step</source>
        <translation>Pas précédent</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Pas suivant</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems: every bus is supplied, and no limit is passed.</source>
        <translation>Aucun problème&#xa0;: tous les jeux de barres sont alimentés, et aucune limite n’est dépassée.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ProfilePreview</name>
    <message>
        <source>All loads</source>
        <translation>Toutes les charges</translation>
    </message>
    <message>
        <source>All DGs</source>
        <translation>Toutes les PD</translation>
    </message>
    <message>
        <source>Photovoltaic units</source>
        <translation>Unités photovoltaïques</translation>
    </message>
    <message>
        <source>Wind units</source>
        <translation>Éoliennes</translation>
    </message>
    <message>
        <source>Loads at bus %1</source>
        <translation>Charges du JdB %1</translation>
    </message>
    <message>
        <source>DGs at bus %1</source>
        <translation>PD du JdB %1</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>cannot be used</source>
        <translation>inutilisable</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>Steps: %1, over %2.</source>
        <translation>Pas&#xa0;: %1, sur %2.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>Profiles of “%1”</source>
        <translation>Profils de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>Suivie par</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Divisée par</translation>
    </message>
    <message>
        <source>Faults and notes</source>
        <translation>Erreurs et remarques</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The file leaves open what follows its columns, or what they are divided by. Check the choices.</source>
        <translation>Le fichier ne dit pas ce qui suit ses colonnes, ou par quoi les diviser. Vérifiez les choix.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ignorée</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Rien pour l’instant</translation>
    </message>
    <message>
        <source>1000 W/m²</source>
        <translation>1000 W/m²</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Its peak</source>
        <translation>Sa pointe</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un nombre</translation>
    </message>
    <message>
        <source>Plot of %1</source>
        <translation>Courbe de %1</translation>
    </message>
    <message>
        <source>What follows %1</source>
        <translation>Ce qui suit %1</translation>
    </message>
    <message>
        <source>What %1 is divided by</source>
        <translation>Ce par quoi %1 est divisée</translation>
    </message>
    <message>
        <source>The number that %1 is divided by</source>
        <translation>Le nombre par lequel %1 est divisée</translation>
    </message>
    <message>
        <source>Choose what follows at least one column.</source>
        <translation>Choisissez ce qui suit au moins une colonne.</translation>
    </message>
    <message>
        <source>The values are taken as they are.</source>
        <translation>Les valeurs sont prises telles quelles.</translation>
    </message>
    <message>
        <source>The first is at %1.</source>
        <translation>Le premier est à la date %1.</translation>
    </message>
    <message>
        <source>Prices of energy</source>
        <translation>Prix de l’énergie</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ProfilesPanel</name>
    <message>
        <source>all loads</source>
        <translation>toutes les charges</translation>
    </message>
    <message>
        <source>all DGs</source>
        <translation>toutes les PD</translation>
    </message>
    <message>
        <source>one load</source>
        <translation>une charge</translation>
    </message>
    <message>
        <source>%1 loads</source>
        <translation>%1 charges</translation>
    </message>
    <message>
        <source>one DG</source>
        <translation>une PD</translation>
    </message>
    <message>
        <source>%1 DGs</source>
        <translation>%1 PD</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>inutilisé</translation>
    </message>
    <message>
        <source>Use for</source>
        <translation>Affecter à</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profils</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove profile</source>
        <translation>Retirer le profil</translation>
    </message>
    <message>
        <source>Daily load</source>
        <translation>Charge journalière</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Soleil</translation>
    </message>
    <message>
        <source>Gusty wind</source>
        <translation>Vent en rafales</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (synthétique)</translation>
    </message>
    <message>
        <source>From a &amp;file…</source>
        <translation>Depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>Importer des profils</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>No profile was added.</source>
        <translation>Aucun profil n’a été ajouté.</translation>
    </message>
    <message>
        <source>From the &amp;clipboard</source>
        <translation>Depuis le &amp;presse-papiers</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>Use profile</source>
        <translation>Affecter le profil</translation>
    </message>
    <message>
        <source>All &amp;loads</source>
        <translation>Toutes les &amp;charges</translation>
    </message>
    <message>
        <source>All &amp;DGs</source>
        <translation>Toutes les &amp;PD</translation>
    </message>
    <message>
        <source>The &amp;selected loads and DGs</source>
        <translation>Les charges et PD &amp;sélectionnées</translation>
    </message>
    <message>
        <source>Add profile</source>
        <translation>Ajouter un profil</translation>
    </message>
    <message>
        <source>A profile makes loads or DGs change with time. Add a built-in one, or bring your own: a spreadsheet, a meter&apos;s export, or a file of PVGIS, Renewables.ninja, NASA POWER or NSRDB.</source>
        <translation>Un profil fait varier les charges ou les PD dans le temps. Ajoutez un profil intégré, ou apportez le vôtre&#xa0;: un tableur, l’export d’un compteur, ou un fichier de PVGIS, Renewables.ninja, NASA POWER ou NSRDB.</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tableaux (%1)</translation>
    </message>
    <message>
        <source>prices of energy</source>
        <translation>prix de l’énergie</translation>
    </message>
    <message>
        <source>A &amp;year (synthetic)</source>
        <translation>Une &amp;année (synthétique)</translation>
    </message>
    <message>
        <source>Mixed load</source>
        <translation>Charge mixte</translation>
    </message>
    <message>
        <source>Residential load</source>
        <translation>Charge résidentielle</translation>
    </message>
    <message>
        <source>Commercial load</source>
        <translation>Charge tertiaire</translation>
    </message>
    <message>
        <source>Industrial load</source>
        <translation>Charge industrielle</translation>
    </message>
    <message>
        <source>Vehicle charging</source>
        <translation>Recharge de véhicules</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Éolien</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Prix</translation>
    </message>
    <message>
        <source>The &amp;prices of energy</source>
        <translation>Les &amp;prix de l’énergie</translation>
    </message>
</context>
<context>
    <name>luciole::ui::PropertyForm</name>
    <message>
        <source>various</source>
        <translation>divers</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ReadingList</name>
    <message>
        <source>Ways to read the tables</source>
        <translation>Façons de lire les tableaux</translation>
    </message>
    <message>
        <source>Load %1, loss %2</source>
        <translation>Charge %1, pertes %2</translation>
    </message>
    <message>
        <source>Load %1, no solution</source>
        <translation>Charge %1, aucune solution</translation>
    </message>
    <message>
        <source>%1 · likeliest: %2</source>
        <translation>%1 · le plus probable&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 · instead: %2</source>
        <translation>%1 · sinon&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 · likeliest</source>
        <translation>%1 · le plus probable</translation>
    </message>
    <message>
        <source>What the headings do not say was read from the numbers.</source>
        <translation>Ce que les en-têtes ne disent pas a été déduit des nombres.</translation>
    </message>
    <message>
        <source>The file leaves open how it is to be read. Check the likeliest reading, choose another, or correct it below.</source>
        <translation>Le fichier peut se lire de plusieurs façons. Vérifiez la lecture la plus probable, choisissez-en une autre, ou corrigez-la ci-dessous.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ReportCommand</name>
    <message>
        <source>PDF report</source>
        <translation>Rapport PDF</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Le rapport est dans %1.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ReportTableView</name>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ResultsPanel</name>
    <message>
        <source>Charts and tables of the result</source>
        <translation>Graphiques et tableaux du résultat</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ScenarioEditor</name>
    <message>
        <source>Edit scenario</source>
        <translation>Modifier le scénario</translation>
    </message>
    <message>
        <source>Keep scenario</source>
        <translation>Garder le scénario</translation>
    </message>
    <message>
        <source>Cancel scenario</source>
        <translation>Abandonner le scénario</translation>
    </message>
    <message>
        <source>Apply scenario</source>
        <translation>Appliquer le scénario</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>Renommer le scénario</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Supprimer le scénario</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ScenariosPanel</name>
    <message>
        <source>A scenario is a named set of changes, saved with the network: a winter peak, a new customer, a plan. Make one from your next edits, or from a previewed plan or the load slider.</source>
        <translation>Un scénario est un ensemble nommé de modifications, enregistré avec le réseau&#xa0;: une pointe d’hiver, un nouveau client, un plan. Créez-en un à partir de vos prochaines modifications, de l’aperçu d’un plan ou du curseur de charge.</translation>
    </message>
    <message>
        <source>Use as baseline</source>
        <translation>Comme référence</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Scénario %1</translation>
    </message>
    <message>
        <source>Edit the network and set the load as “%1” should have them, then press Done.</source>
        <translation>Modifiez le réseau et réglez la charge comme le veut «&#xa0;%1&#xa0;», puis cliquez sur Terminer.</translation>
    </message>
    <message>
        <source>Keep what is shown…</source>
        <translation>Garder l’état affiché…</translation>
    </message>
    <message>
        <source>New scenario…</source>
        <translation>Nouveau scénario…</translation>
    </message>
    <message>
        <source>Plot losses</source>
        <translation>Tracer les pertes</translation>
    </message>
    <message>
        <source>Plot voltages</source>
        <translation>Tracer les tensions</translation>
    </message>
</context>
<context>
    <name>luciole::ui::SearchPanel</name>
    <message>
        <source>Generation</source>
        <translation>Génération</translation>
    </message>
    <message>
        <source>Method to watch</source>
        <translation>Méthode à observer</translation>
    </message>
    <message>
        <source>Another seed</source>
        <translation>Autre graine</translation>
    </message>
    <message>
        <source>Dots: the population. Ring: the best so far. Cross: the lowest point of the map.</source>
        <translation>Points&#xa0;: la population. Anneau&#xa0;: le meilleur trouvé. Croix&#xa0;: le minimum de la carte.</translation>
    </message>
    <message>
        <source>Generation %1 · %2 load flows</source>
        <translation>Génération %1 · %2 écoulements</translation>
    </message>
    <message>
        <source>Best so far: %1 at bus %2, losing %3.</source>
        <translation>Meilleur trouvé&#xa0;: %1 au JdB %2, pour %3 de pertes.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::SheetView</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copy with &amp;headings</source>
        <translation>Copier avec les &amp;en-têtes</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Export table…</source>
        <translation>E&amp;xporter le tableau…</translation>
    </message>
</context>
<context>
    <name>luciole::ui::StartPage</name>
    <message>
        <source>Draw a network</source>
        <translation>Dessiner un réseau</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Ouvrir un fichier…</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>Importer un tableau…</translation>
    </message>
    <message>
        <source>Draw a power network, see it solved as you edit, and let optimisers improve it.</source>
        <translation>Dessinez un réseau électrique, voyez-le résolu à chaque retouche, et laissez les optimiseurs l’améliorer.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
</context>
<context>
    <name>luciole::ui::StudyPanel</name>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>The network has changed, so the result no longer holds.</source>
        <translation>Le réseau a changé&#xa0;: le résultat ne vaut plus.</translation>
    </message>
    <message>
        <source>Studied at %1 of the load.</source>
        <translation>Étudié à %1 de la charge.</translation>
    </message>
    <message>
        <source>Applied. Undo takes it back.</source>
        <translation>Appliqué. Annuler permet d’y revenir.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>The settings have changed, so the result no longer holds.</source>
        <translation>Les réglages ont changé&#xa0;: le résultat ne vaut plus.</translation>
    </message>
    <message>
        <source>The answer, the figures and the plots are without any remedy.</source>
        <translation>La réponse, les chiffres et les courbes sont sans aucun remède.</translation>
    </message>
    <message>
        <source>The unit was built with this remedy: %1.</source>
        <translation>L’installation a été raccordée avec ce remède&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>luciole::ui::StudyRunner</name>
    <message>
        <source>Apply “%1”</source>
        <translation>Appliquer «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>luciole::ui::SummaryStrip</name>
    <message>
        <source>Losses</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1, avant %2</translation>
    </message>
    <message>
        <source>%1 of the load</source>
        <translation>%1 de la charge</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>Tension minimale</translation>
    </message>
    <message>
        <source>bus %1</source>
        <translation>jeu de barres %1</translation>
    </message>
    <message>
        <source>bus %1, was %2</source>
        <translation>JdB %1, avant %2</translation>
    </message>
    <message>
        <source>From the source</source>
        <translation>Fourni par la source</translation>
    </message>
    <message>
        <source>%1 unserved</source>
        <translation>%1 coupés</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>charge %1</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Sans source</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>1 loop</source>
        <translation>1 boucle</translation>
    </message>
    <message>
        <source>%1 loops</source>
        <translation>%1 boucles</translation>
    </message>
    <message>
        <source>%1 of %2 buses supplied</source>
        <translation>%1 JdB alimentés sur %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Sans solution</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>unbalance up to %1</source>
        <translation>déséquilibre jusqu’à %1</translation>
    </message>
</context>
<context>
    <name>luciole::ui::TimeBar</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Back to rated values</source>
        <translation>Revenir aux valeurs nominales</translation>
    </message>
    <message>
        <source>Day %1, %2</source>
        <translation>Jour %1, %2</translation>
    </message>
    <message>
        <source>Rated values</source>
        <translation>Valeurs nominales</translation>
    </message>
    <message>
        <source>Worst hour</source>
        <translation>Pire heure</translation>
    </message>
</context>
<context>
    <name>luciole::ui::ToolBar</name>
    <message>
        <source>Colour by</source>
        <translation>Colorer par</translation>
    </message>
</context>
<context>
    <name>luciole::ui::TransformerDialog</name>
    <message>
        <source>Transformer types</source>
        <translation>Types de transformateurs</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Transformers of a type follow its values. Those offered at first are typical: replace them with your supplier&apos;s.</source>
        <translation>Les transformateurs d’un type suivent ses valeurs. Ceux proposés au départ sont typiques&#xa0;: remplacez-les par ceux de votre fournisseur.</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Type %1</translation>
    </message>
    <message>
        <source>Edit transformer types</source>
        <translation>Modifier les types de transformateurs</translation>
    </message>
</context>
<context>
    <name>luciole::ui::WalkthroughPanel</name>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Method to step through</source>
        <translation>Méthode à suivre pas à pas</translation>
    </message>
    <message>
        <source>Backward/forward sweep</source>
        <translation>Double balayage</translation>
    </message>
    <message>
        <source>Y and Gauss-Seidel</source>
        <translation>Y et Gauss-Seidel</translation>
    </message>
    <message>
        <source>BIBC matrix</source>
        <translation>Matrice BIBC</translation>
    </message>
    <message>
        <source>BCBV matrix</source>
        <translation>Matrice BCBV</translation>
    </message>
    <message>
        <source>Newton&apos;s Jacobian</source>
        <translation>Jacobienne de Newton</translation>
    </message>
</context>
<context>
    <name>luciole::ui::Workbench</name>
    <message>
        <source>Side panel</source>
        <translation>Panneau latéral</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
</context>
</TS>
