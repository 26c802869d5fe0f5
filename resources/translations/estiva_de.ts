<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>BinSheet</name>
    <message>
        <source>Unit number</source>
        <translation>Nummer der Einheit</translation>
    </message>
    <message>
        <source>Seal or label</source>
        <translation>Plombe oder Etikett</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>Verladen von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Load space %1</source>
        <translation>Laderaum %1</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>Innen %1</translation>
    </message>
    <message>
        <source>Obstacles are drawn in grey</source>
        <translation>Hindernisse sind grau gezeichnet</translation>
    </message>
    <message>
        <source>Loaded from the right side</source>
        <translation>Beladung von rechts</translation>
    </message>
    <message>
        <source>Door %1 × %2</source>
        <translation>Tür %1 × %2</translation>
    </message>
    <message>
        <source>Overhang up to %1</source>
        <translation>Überstand bis %1</translation>
    </message>
    <message>
        <source>Payload %1</source>
        <translation>Nutzlast %1</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Packstücke</translation>
    </message>
    <message>
        <source>in each</source>
        <translation>je Ladung</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Ladungsgewicht</translation>
    </message>
    <message>
        <source>%1 of the payload</source>
        <translation>%1 der Nutzlast</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Genutzte Länge</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 frei</translation>
    </message>
    <message>
        <source>Load height</source>
        <translation>Ladehöhe</translation>
    </message>
    <message>
        <source>%1 with the pallet</source>
        <translation>%1 mit Palette</translation>
    </message>
    <message>
        <source>Pallets: %L1</source>
        <translation>Paletten: %L1</translation>
    </message>
    <message>
        <source>Outer size of the load: %1</source>
        <translation>Außenmaße der Ladung: %1</translation>
    </message>
    <message>
        <source>Gross weight: %1</source>
        <translation>Bruttogewicht: %1</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>Von der Seite</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 from the front wall, %2 from the left wall, %3 above the floor.</source>
        <translation>Schwerpunkt: %1 von der Stirnwand, %2 von der linken Wand, %3 über dem Boden.</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 along, %2 across, %3 up.</source>
        <translation>Schwerpunkt: %1 längs, %2 quer, %3 hoch.</translation>
    </message>
    <message>
        <source>That is within %1 of the middle, lengthwise and across.</source>
        <translation>Das ist längs und quer höchstens %1 von der Mitte entfernt.</translation>
    </message>
    <message>
        <source>That is within %1 of the middle across.</source>
        <translation>Das ist quer höchstens %1 von der Mitte entfernt.</translation>
    </message>
    <message>
        <source>Axle loads: front %1 of %2, rear %3 of %4.</source>
        <translation>Achslasten: vorn %1 von %2, hinten %3 von %4.</translation>
    </message>
    <message>
        <source>Tractor: steering axle %1 of %2, drive axle %3 of %4, which is %5 of the whole weight.</source>
        <translation>Zugmaschine: Lenkachse %1 von %2, Antriebsachse %3 von %4, das sind %5 des Gesamtgewichts.</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Ladungssicherung</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Handling</source>
        <translation>Handhabung</translation>
    </message>
</context>
<context>
    <name>BuildSheet</name>
    <message>
        <source>Pallet %1</source>
        <translation>Palette %1</translation>
    </message>
    <message>
        <source>Pallets %1</source>
        <translation>Paletten %1</translation>
    </message>
    <message>
        <source>Make %L1 of these</source>
        <translation>%L1-mal aufbauen</translation>
    </message>
    <message>
        <source>Layers from the deck up, seen from above</source>
        <translation>Lagen von unten nach oben, in der Draufsicht</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Lage %1</translation>
    </message>
    <message>
        <source>Layers %1</source>
        <translation>Lagen %1</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Packstücke</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>with the pallet</source>
        <translation>mit Palette</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Bruttogewicht</translation>
    </message>
</context>
<context>
    <name>CargoWords</name>
    <message>
        <source>Row %L1</source>
        <translation>Zeile %L1</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Diese Seite oben</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Nur am Boden</translation>
    </message>
    <message>
        <source>Nothing on top</source>
        <translation>Nicht belasten</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>Auflast max. %1</translation>
    </message>
    <message>
        <source>%1 %2 (%L3 alike)</source>
        <extracomment>&quot;Containers 1–3 (3 alike)&quot;</extracomment>
        <translation>%1 %2 (%L3 gleiche)</translation>
    </message>
    <message>
        <source>Mixed: %L1 items</source>
        <translation>Gemischt: %L1 Artikel</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Packstück</numerusform>
            <numerusform>%Ln Packstücke</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 gefüllt</translation>
    </message>
    <message>
        <source>A piece with a warning sign could fall, a see-through block is a gap to fill, and the mesh is a net or bars.</source>
        <translation>Ein Packstück mit Warnzeichen könnte fallen, ein durchsichtiger Block ist eine zu füllende Lücke, und das Gitter steht für ein Netz oder Sperrstangen.</translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message numerus="yes">
        <source>Lifting this would leave %Ln piece(s) without enough support.</source>
        <translation>
            <numerusform>Nach dem Anheben hätte %Ln Packstück zu wenig Auflage.</numerusform>
            <numerusform>Nach dem Anheben hätten %Ln Packstücke zu wenig Auflage.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instructions</name>
    <message>
        <source>Loading from the side</source>
        <translation>Beladung von der Seite</translation>
    </message>
    <message>
        <source>Loading, wall by wall</source>
        <translation>Beladung, Wand für Wand</translation>
    </message>
    <message>
        <source>Loading, layer by layer</source>
        <translation>Beladung, Lage für Lage</translation>
    </message>
    <message>
        <source>Securing advice for this step</source>
        <translation>Sicherungshinweise zu diesem Schritt</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Schritt %L1 von %L2</translation>
    </message>
    <message>
        <source>Load from the right side, the far side first. Left is as seen from the rear.</source>
        <translation>Laden Sie von rechts, die gegenüberliegende Seite zuerst. Links gilt vom Heck aus gesehen.</translation>
    </message>
    <message>
        <source>Build each wall from the floor up. Left is as seen from the door.</source>
        <translation>Bauen Sie jede Wand vom Boden her auf. Links gilt von der Tür aus gesehen.</translation>
    </message>
    <message>
        <source>In the view from above, positions count from the lower left corner: along is to the right, across is up the page.</source>
        <translation>In der Draufsicht zählen Positionen ab der linken unteren Ecke: längs nach rechts, quer auf dem Blatt nach oben.</translation>
    </message>
    <message>
        <source>New pallets carry their number; those loaded before are pale.</source>
        <translation>Neue Paletten tragen ihre Nummer; schon geladene sind blass.</translation>
    </message>
    <message>
        <source>New pieces carry their letter; those loaded before are pale.</source>
        <translation>Neue Packstücke tragen ihren Buchstaben; schon geladene sind blass.</translation>
    </message>
    <message>
        <source>%L1 of %L2 loaded</source>
        <translation>%L1 von %L2 geladen</translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palette %1</translation>
    </message>
    <message>
        <source>%1 (tipped)</source>
        <translation>%1 (gekippt)</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Deep × wide × high</source>
        <translation>Tief × breit × hoch</translation>
    </message>
    <message>
        <source>Along × across × up</source>
        <translation>Längs × quer × hoch</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>Längs</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Von links</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>From the floor</source>
        <translation>Vom Boden</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
</context>
<context>
    <name>LoadPlan</name>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Dieser Plan verstößt gegen die Laderegeln</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Das PDF konnte nicht erstellt werden.</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>Load from the tray</source>
        <translation>Aus der Ablage laden</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>No free place in load %1 keeps to the rules.</source>
        <translation>Kein freier Platz in Ladung %1 erfüllt die Regeln.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Tip over</source>
        <translation>Kippen</translation>
    </message>
    <message>
        <source>Only a single box can be tipped, and only if its rotation allows another side up.</source>
        <translation>Kippen lässt sich nur ein einzelnes Packstück, und nur, wenn seine Drehregel eine andere Seite oben erlaubt.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Rücken</translation>
    </message>
    <message>
        <source>It goes no further that way.</source>
        <translation>In diese Richtung geht es nicht weiter.</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>In andere Ladung verschieben</translation>
    </message>
    <message>
        <source>It is there already.</source>
        <translation>Es ist schon dort.</translation>
    </message>
    <message>
        <source>Move to the tray</source>
        <translation>In die Ablage legen</translation>
    </message>
    <message>
        <source>Add a load first.</source>
        <translation>Fügen Sie zuerst eine Ladung hinzu.</translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation>Ladung hinzufügen</translation>
    </message>
    <message>
        <source>Remove a load</source>
        <translation>Ladung entfernen</translation>
    </message>
    <message>
        <source>That load is gone already.</source>
        <translation>Diese Ladung ist schon entfernt.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>Seite %L1 von %L2</translation>
    </message>
</context>
<context>
    <name>Palette</name>
    <message>
        <source>No stop</source>
        <translation>Kein Stopp</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Keine Gruppe</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Keine Klasse</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Load carried</source>
        <translation>Auflast</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into, such as pt-BR</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Dieser Plan verstößt gegen die Laderegeln</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>Ticks will be forgotten when this page closes. To keep them, open the file in a web browser that may store data.</source>
        <translation>Die Häkchen gehen beim Schließen dieser Seite verloren. Um sie zu behalten, öffnen Sie die Datei in einem Browser, der Daten speichern darf.</translation>
    </message>
    <message>
        <source>First build the pallets</source>
        <translation>Zuerst die Paletten aufbauen</translation>
    </message>
    <message>
        <source>Then load</source>
        <translation>Dann laden</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Nicht geladen</translation>
    </message>
    <message>
        <source>Clear all ticks</source>
        <translation>Alle Häkchen löschen</translation>
    </message>
    <message>
        <source>Clear all the ticks of this plan?</source>
        <translation>Alle Häkchen dieses Plans löschen?</translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation>Warnungen: %L1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Welche davon</translation>
    </message>
    <message>
        <source>No. %L1</source>
        <translation>Nr. %L1</translation>
    </message>
    <message>
        <source>This picture is left out to keep the file small. The PDF has it.</source>
        <translation>Dieses Bild fehlt, damit die Datei klein bleibt. Es steht im PDF.</translation>
    </message>
    <message>
        <source>When it is built</source>
        <translation>Nach dem Aufbau</translation>
    </message>
    <message>
        <source>Tick each pallet when it is built</source>
        <translation>Haken Sie jede fertige Palette ab</translation>
    </message>
    <message>
        <source>When it is loaded</source>
        <translation>Nach dem Beladen</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Ladungssicherung</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Ladegut</translation>
    </message>
    <message>
        <source>Check the securing</source>
        <translation>Ladungssicherung prüfen</translation>
    </message>
    <message>
        <source>This step needs securing: see below.</source>
        <translation>Dieser Schritt erfordert eine Sicherung: siehe unten.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Geladen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>PosterMaker</name>
    <message>
        <source>This is advice, not a lashing calculation.</source>
        <translation>Dies sind Hinweise, keine Zurrberechnung.</translation>
    </message>
    <message>
        <source>%1 of %L2</source>
        <translation>%1 von %L2</translation>
    </message>
    <message>
        <source>%1 has no step %L2.</source>
        <translation>%1 hat keinen Schritt %L2.</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Schritt %L1 von %L2</translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 gefüllt</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules.</source>
        <translation>Dieser Plan verstößt gegen die Laderegeln.</translation>
    </message>
    <message>
        <source>Left out of the plan: %1.</source>
        <translation>Nicht im Plan: %1.</translation>
    </message>
</context>
<context>
    <name>PosterPainter</name>
    <message numerus="yes">
        <source>%Ln more warning(s)</source>
        <translation>
            <numerusform>%Ln weitere Warnung</numerusform>
            <numerusform>%Ln weitere Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of %L1 × %L2 pixels.</source>
        <translation>Der Speicher reicht nicht für ein Bild mit %L1 × %L2 Pixeln.</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>The picture could not be encoded.</source>
        <translation>Das Bild konnte nicht kodiert werden.</translation>
    </message>
</context>
<context>
    <name>PrintingText</name>
    <message>
        <source>Load plan as &amp;PDF…</source>
        <translation>Ladeplan als &amp;PDF…</translation>
    </message>
    <message>
        <source>Preview the paperwork for the loading dock, and save it</source>
        <translation>Die Unterlagen für die Rampe ansehen und speichern</translation>
    </message>
    <message>
        <source>Load plan for a p&amp;hone…</source>
        <translation>Ladeplan fürs &amp;Handy…</translation>
    </message>
    <message>
        <source>Save the loading steps as one web page that works offline</source>
        <translation>Die Ladeschritte als eine Webseite speichern, die offline funktioniert</translation>
    </message>
    <message>
        <source>P&amp;icture as PNG or SVG…</source>
        <translation>&amp;Bild als PNG oder SVG…</translation>
    </message>
    <message>
        <source>Save a picture of the view, one load, all loads or a loading step</source>
        <translation>Ein Bild der Ansicht, einer Ladung, aller Ladungen oder eines Ladeschritts speichern</translation>
    </message>
    <message>
        <source>Copy pict&amp;ure</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>Put a picture of the view on the clipboard</source>
        <translation>Ein Bild der Ansicht in die Zwischenablage legen</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Preview the load plan, and print it</source>
        <translation>Den Ladeplan ansehen und drucken</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Open side</source>
        <translation>Offene Seite</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Drive axle: %1 of %2</source>
        <translation>Antriebsachse: %1 von %2</translation>
    </message>
    <message>
        <source>Steering axle: %1 of %2</source>
        <translation>Lenkachse: %1 von %2</translation>
    </message>
    <message>
        <source>Cargo %1</source>
        <translation>Ladegut %1</translation>
    </message>
    <message>
        <source>At x %1 · y %2 · z %3</source>
        <translation>Bei x %1 · y %2 · z %3</translation>
    </message>
    <message>
        <source>%1, step %2 of %3</source>
        <translation>%1, Schritt %2 von %3</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Nicht stapelbar</translation>
    </message>
    <message>
        <source>Carries at most %1</source>
        <translation>Trägt höchstens %1</translation>
    </message>
    <message>
        <source>Double-click to open its pallet</source>
        <translation>Doppelklick öffnet die Palette</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Nur am Boden</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>The load so far</source>
        <translation>Bisherige Ladung</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>Nahansicht</translation>
    </message>
    <message>
        <source>From the open side</source>
        <translation>Von der offenen Seite</translation>
    </message>
    <message>
        <source>From the door</source>
        <translation>Von der Tür</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>HV fills one bin at a time. A box may only go at a &lt;b&gt;corner point&lt;/b&gt;; an empty bin has one.</source>
        <translation>HV füllt einen Behälter nach dem anderen. Ein Packstück darf nur an einen &lt;b&gt;Eckpunkt&lt;/b&gt;; ein leerer Behälter hat genau einen.</translation>
    </message>
    <message>
        <source>The &lt;b&gt;envelope&lt;/b&gt; (blue) is the boxes with all the space behind, beside and under them. HV never goes back into it, so what is empty there is &lt;b&gt;waste&lt;/b&gt; (red).</source>
        <translation>Die &lt;b&gt;Hülle&lt;/b&gt; (blau) umfasst die Packstücke mit allem Raum dahinter, daneben und darunter. HV kehrt nie in sie zurück; was dort leer bleibt, ist &lt;b&gt;Verschnitt&lt;/b&gt; (rot).</translation>
    </message>
    <message>
        <source>At each step HV tries every unpacked item at every corner point, and takes the pair that adds the &lt;b&gt;least waste&lt;/b&gt;; on a tie, the larger item. When nothing fits, it opens the next bin.</source>
        <translation>In jedem Schritt probiert HV jeden ungepackten Artikel an jedem Eckpunkt und nimmt das Paar, das den &lt;b&gt;geringsten Verschnitt&lt;/b&gt; hinzufügt; bei Gleichstand den größeren Artikel. Passt nichts mehr, öffnet HV den nächsten Behälter.</translation>
    </message>
    <message>
        <source>This step&apos;s box took the corner point %1.</source>
        <translation>Das Packstück dieses Schritts kam an den Eckpunkt %1.</translation>
    </message>
    <message>
        <source>The corner point %1.</source>
        <translation>Der Eckpunkt %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could go here next.</source>
        <translation>
            <numerusform>%Ln Kandidat könnte als Nächstes hierher.</numerusform>
            <numerusform>%Ln Kandidaten könnten als Nächstes hierher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could have gone here.</source>
        <translation>
            <numerusform>%Ln Kandidat hätte hierher gepasst.</numerusform>
            <numerusform>%Ln Kandidaten hätten hierher gepasst.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack.</source>
        <translation>Es ist nichts mehr zu packen.</translation>
    </message>
    <message>
        <source>Nothing fits here.</source>
        <translation>Hier passt nichts.</translation>
    </message>
    <message numerus="yes">
        <source>The rules allowed %Ln candidate(s).</source>
        <translation>
            <numerusform>Die Regeln ließen %Ln Kandidaten zu.</numerusform>
            <numerusform>Die Regeln ließen %Ln Kandidaten zu.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the order in which a crew loads the finished plan. The corner points and the envelope are those of the boxes loaded so far.</source>
        <translation>In dieser Reihenfolge lädt das Personal den fertigen Plan. Eckpunkte und Hülle gelten für die bisher geladenen Packstücke.</translation>
    </message>
    <message>
        <source>Bin %L1 is loaded.</source>
        <translation>Behälter %L1 ist beladen.</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Kein Platz</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Nur am Boden</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzlast</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Auflage</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Nicht stapelbar</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Auflast</translation>
    </message>
    <message>
        <source>Stop order</source>
        <translation>Stoppfolge</translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation>Hindernis</translation>
    </message>
    <message>
        <source>Other kind</source>
        <translation>Andere Sorte</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Stapellagen</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>%1×%2×%3 at %4</source>
        <translation>%1×%2×%3 bei %4</translation>
    </message>
    <message>
        <source>The finished plan may differ from these decisions: it is put in loading order, and balanced.</source>
        <translation>Der fertige Plan kann von diesen Entscheidungen abweichen: Er wird in Ladereihenfolge gebracht und ausbalanciert.</translation>
    </message>
    <message>
        <source>Press Play under the view, or pick a step, to see the plan being loaded.</source>
        <translation>Drücken Sie „Abspielen“ unter der Ansicht oder wählen Sie einen Schritt, um die Beladung zu sehen.</translation>
    </message>
    <message>
        <source>Once there is a plan, you can play it here step by step.</source>
        <translation>Sobald es einen Plan gibt, können Sie ihn hier Schritt für Schritt abspielen.</translation>
    </message>
    <message>
        <source>The HV method can also show why it put each box where it did.</source>
        <translation>Die Methode HV kann auch zeigen, warum jedes Packstück an seinen Platz kam.</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Behälter %L1</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Methoden vergleichen…</translation>
    </message>
    <message>
        <source>Run every method on this list, and compare bins, fill and time.</source>
        <translation>Alle Methoden auf diese Liste anwenden und Behälter, Füllgrad und Zeit vergleichen.</translation>
    </message>
    <message>
        <source>&amp;Generate a benchmark instance…</source>
        <translation>Benchmark-Instanz er&amp;zeugen…</translation>
    </message>
    <message>
        <source>Open an instance of one of the nine classes of the literature.</source>
        <translation>Eine Instanz aus einer der neun Klassen der Literatur öffnen.</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>at least %L1 needed</source>
        <translation>mindestens %L1 nötig</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Stück geladen</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>von %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Ladungsgewicht</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules. Correct it before loading.</source>
        <translation>Dieser Plan verstößt gegen die Laderegeln. Korrigieren Sie ihn vor dem Beladen.</translation>
    </message>
    <message>
        <source>Left out: %1. They are listed below.</source>
        <translation>Nicht geladen: %1. Siehe die Liste unten.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more warning(s): see the pages that follow.</source>
        <translation>
            <numerusform>%Ln weitere Warnung: siehe die folgenden Seiten.</numerusform>
            <numerusform>%Ln weitere Warnungen: siehe die folgenden Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Lademittel</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Pieces in each</source>
        <translation>Stück je Ladung</translation>
    </message>
    <message>
        <source>Weight of each</source>
        <translation>Einzelgewicht</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Ladegut</translation>
    </message>
    <message>
        <source>Pieces on each</source>
        <translation>Stück je Palette</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Bruttogewicht</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Nicht geladen</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Listed</source>
        <translation>Laut Liste</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Geladen</translation>
    </message>
    <message>
        <source>Support was not required: boxes may float.</source>
        <translation>Es war keine Auflage verlangt: Packstücke können schweben.</translation>
    </message>
    <message>
        <source>A raised box needs %1 of its base supported.</source>
        <translation>Ein gestapeltes Packstück muss mit %1 seiner Grundfläche aufliegen.</translation>
    </message>
    <message>
        <source>Boxes stand at least %1 apart.</source>
        <translation>Packstücke haben mindestens %1 Abstand.</translation>
    </message>
    <message>
        <source>Groups are kept together.</source>
        <translation>Gruppen bleiben zusammen.</translation>
    </message>
    <message>
        <source>Advice on securing is no lashing calculation.</source>
        <translation>Hinweise zur Ladungssicherung sind keine Zurrberechnung.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Step &amp;through</source>
        <translation>&amp;Schrittweise</translation>
    </message>
    <message>
        <source>Show the plan step by step, or go back to the finished plan.</source>
        <translation>Den Plan Schritt für Schritt zeigen oder zum fertigen Plan zurückkehren.</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Abs&amp;pielen</translation>
    </message>
    <message>
        <source>Play or pause the steps.</source>
        <translation>Die Schritte abspielen oder anhalten.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>Place the next box.</source>
        <translation>Das nächste Packstück platzieren.</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Schritt zu&amp;rück</translation>
    </message>
    <message>
        <source>Take the last box back.</source>
        <translation>Das letzte Packstück zurücknehmen.</translation>
    </message>
    <message>
        <source>Ne&amp;xt bin</source>
        <translation>Nächster &amp;Behälter</translation>
    </message>
    <message>
        <source>Jump to the start of the next bin.</source>
        <translation>Zum Anfang des nächsten Behälters springen.</translation>
    </message>
    <message>
        <source>Pre&amp;vious bin</source>
        <translation>&amp;Vorheriger Behälter</translation>
    </message>
    <message>
        <source>Jump to the start of the bin before.</source>
        <translation>Zum Anfang des vorherigen Behälters springen.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Anfang</translation>
    </message>
    <message>
        <source>Go to the start, with nothing loaded.</source>
        <translation>Zum Anfang gehen, an dem nichts geladen ist.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Ende</translation>
    </message>
    <message>
        <source>Go to the last step.</source>
        <translation>Zum letzten Schritt gehen.</translation>
    </message>
    <message>
        <source>This load&apos;s steps as pictures…</source>
        <translation>Schritte dieser Ladung als Bilder…</translation>
    </message>
    <message>
        <source>A numbered picture of each step in this load, from where the view looks.</source>
        <translation>Ein nummeriertes Bild jedes Schritts dieser Ladung, aus dem aktuellen Blickwinkel.</translation>
    </message>
    <message>
        <source>All steps as pictures…</source>
        <translation>Alle Schritte als Bilder…</translation>
    </message>
    <message>
        <source>A numbered picture of every step.</source>
        <translation>Ein nummeriertes Bild jedes Schritts.</translation>
    </message>
    <message>
        <source>Steps as CSV…</source>
        <translation>Schritte als CSV…</translation>
    </message>
    <message>
        <source>A row for each step, with the figures of the Steps tab.</source>
        <translation>Eine Zeile je Schritt, mit den Zahlen des Reiters „Schritte“.</translation>
    </message>
    <message>
        <source>Watch HV</source>
        <translation>HV zusehen</translation>
    </message>
    <message>
        <source>HV needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>HV braucht eine Ladeliste ohne markierte Zellen und einen Behälter dafür.</translation>
    </message>
    <message>
        <source>HV&apos;s decisions are shown for one stage. Remove the pallet under Equipment, or make it the bin.</source>
        <translation>Die Entscheidungen von HV werden nur für eine Stufe gezeigt. Entfernen Sie die Palette unter „Lademittel“ oder machen Sie sie zum Behälter.</translation>
    </message>
    <message>
        <source>Pack with HV</source>
        <translation>Mit HV packen</translation>
    </message>
    <message>
        <source>This is HV&apos;s plan. Undo brings back the one before.</source>
        <translation>Dies ist der Plan von HV. „Rückgängig“ holt den vorherigen zurück.</translation>
    </message>
    <message>
        <source>&amp;Watch HV pack this list</source>
        <translation>&amp;HV beim Packen zusehen</translation>
    </message>
    <message>
        <source>Pack with HV and go through its decisions. Undo brings back the plan before.</source>
        <translation>Mit HV packen und die Entscheidungen durchgehen. „Rückgängig“ holt den vorherigen Plan zurück.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>The tie goes to the larger item.</source>
        <translation>Bei Gleichstand gewinnt der größere Artikel.</translation>
    </message>
    <message>
        <source>None is a larger item, so the corner point nearest the front wall wins (then the lowest, then the leftmost).</source>
        <translation>Kein Artikel davon ist größer, also gewinnt der Eckpunkt, der der Stirnwand am nächsten liegt (dann der unterste, dann der am weitesten links).</translation>
    </message>
    <message>
        <source>None is a larger item, so the lowest corner point wins (then the one nearest the front wall, then the leftmost).</source>
        <translation>Kein Artikel davon ist größer, also gewinnt der unterste Eckpunkt (dann der, der der Stirnwand am nächsten liegt, dann der am weitesten links).</translation>
    </message>
    <message>
        <source>Another item is just as large, so HV takes them in a fixed order.</source>
        <translation>Ein anderer Artikel ist ebenso groß, daher nimmt HV sie in fester Reihenfolge.</translation>
    </message>
    <message>
        <source>The next best is the same item turned; HV takes the way of which the bin holds most, then the shorter one.</source>
        <translation>Am nächstbesten ist derselbe Artikel gedreht; HV nimmt die Ausrichtung, in der der Behälter am meisten fasst, dann die kürzere.</translation>
    </message>
    <message>
        <source>%1 ft³</source>
        <translation>%1 ft³</translation>
    </message>
    <message>
        <source>%1 in³</source>
        <translation>%1 in³</translation>
    </message>
    <message>
        <source>%1 m³</source>
        <translation>%1 m³</translation>
    </message>
    <message>
        <source>%1 L</source>
        <comment>litres</comment>
        <translation>%1 l</translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation>Artikel %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · bin %3 of %4</source>
        <translation>Schritt %1 von %2 · Behälter %3 von %4</translation>
    </message>
    <message>
        <source>The bin is empty, and has one corner point.</source>
        <translation>Der Behälter ist leer und hat einen Eckpunkt.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds %3 of waste.</source>
        <translation>%1 kommt an %2 und fügt %3 Verschnitt hinzu.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and fills %3 of waste.</source>
        <translation>%1 kommt an %2 und füllt %3 Verschnitt auf.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds no waste.</source>
        <translation>%1 kommt an %2 und fügt keinen Verschnitt hinzu.</translation>
    </message>
    <message>
        <source>Packed %1 + waste %2 = envelope %3</source>
        <translation>Gepackt %1 + Verschnitt %2 = Hülle %3</translation>
    </message>
    <message>
        <source>It is the only candidate that the rules allow.</source>
        <translation>Es ist der einzige Kandidat, den die Regeln zulassen.</translation>
    </message>
    <message>
        <source>The bins are limited, and every other candidate has a lower priority.</source>
        <translation>Die Behälter sind begrenzt, und jeder andere Kandidat hat eine niedrigere Priorität.</translation>
    </message>
    <message>
        <source>Every other candidate is for an earlier stop, and so is loaded later.</source>
        <translation>Jeder andere Kandidat ist für einen früheren Stopp und wird daher später geladen.</translation>
    </message>
    <message>
        <source>That is the least waste: the next best, %1 at %2, would add %3.</source>
        <translation>Das ist der geringste Verschnitt: Der nächstbeste Kandidat, %1 bei %2, würde %3 hinzufügen.</translation>
    </message>
    <message>
        <source>This was your choice. HV would have taken %1 at %2, adding %3.</source>
        <translation>Das war Ihre Wahl. HV hätte %1 bei %2 genommen und %3 hinzugefügt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other candidate(s) would add just as little.</source>
        <translation>
            <numerusform>%Ln weiterer Kandidat würde ebenso wenig hinzufügen.</numerusform>
            <numerusform>%Ln weitere Kandidaten würden ebenso wenig hinzufügen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack: the run ends in bin %1.</source>
        <translation>Es ist nichts mehr zu packen: Der Lauf endet in Behälter %1.</translation>
    </message>
    <message>
        <source>The run was stopped here, in bin %1.</source>
        <translation>Der Lauf wurde hier gestoppt, in Behälter %1.</translation>
    </message>
    <message>
        <source>Bin %1 closed because its envelope fills it: no corner point is left.</source>
        <translation>Behälter %1 wurde geschlossen, weil die Hülle ihn ausfüllt: Kein Eckpunkt ist übrig.</translation>
    </message>
    <message numerus="yes">
        <source>Bin %1 closed because, with %Ln piece(s) left, every candidate was refused.</source>
        <translation>
            <numerusform>Behälter %1 wurde geschlossen, weil bei %Ln übrigem Packstück jeder Kandidat abgelehnt wurde.</numerusform>
            <numerusform>Behälter %1 wurde geschlossen, weil bei %Ln übrigen Packstücken jeder Kandidat abgelehnt wurde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Then the run was stopped.</source>
        <translation>Dann wurde der Lauf gestoppt.</translation>
    </message>
    <message>
        <source>No bin is left.</source>
        <translation>Kein Behälter ist übrig.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln refused: %1</source>
        <translation>
            <numerusform>%Ln abgelehnt: %1</numerusform>
            <numerusform>%Ln abgelehnt: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Adds %1 of waste</source>
        <translation>Fügt %1 Verschnitt hinzu</translation>
    </message>
    <message>
        <source>Adds no waste</source>
        <translation>Fügt keinen Verschnitt hinzu</translation>
    </message>
</context>
<context>
    <name>estiva::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>A&amp;nordnen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studie</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
</context>
<context>
    <name>estiva::AimBox</name>
    <message>
        <source>a steady ride</source>
        <translation>sichere Fahrt</translation>
    </message>
    <message>
        <source>A load that stays put: against the front wall, low, level and without holes.</source>
        <translation>Eine Ladung, die stehen bleibt: an der Stirnwand, niedrig, eben und ohne Lücken.</translation>
    </message>
    <message>
        <source>least height</source>
        <translation>geringste Höhe</translation>
    </message>
    <message>
        <source>The lowest load.</source>
        <translation>Die niedrigste Ladung.</translation>
    </message>
    <message>
        <source>least length</source>
        <translation>geringste Länge</translation>
    </message>
    <message>
        <source>The fewest loading metres in the last load.</source>
        <translation>Die wenigsten Lademeter in der letzten Ladung.</translation>
    </message>
    <message>
        <source>smallest box</source>
        <translation>kleinster Karton</translation>
    </message>
    <message>
        <source>The smallest box around the cargo. The equipment is only an upper limit.</source>
        <translation>Der kleinste Quader um das Ladegut. Das Lademittel ist nur die Obergrenze.</translation>
    </message>
    <message>
        <source>even weights</source>
        <translation>gleiche Gewichte</translation>
    </message>
    <message>
        <source>The same weight in every load.</source>
        <translation>Das gleiche Gewicht in jeder Ladung.</translation>
    </message>
    <message>
        <source>bin count only</source>
        <translation>nur Behälterzahl</translation>
    </message>
    <message>
        <source>For benchmarks: the run ends with the fewest bins, and gives no securing advice.</source>
        <translation>Für Benchmarks: Der Lauf endet bei den wenigsten Behältern und gibt keine Sicherungshinweise.</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Packziel</translation>
    </message>
    <message>
        <source>What the spare room is spent on, once the plan needs the least equipment.</source>
        <translation>Wofür der freie Raum genutzt wird, sobald der Plan mit den wenigsten Lademitteln auskommt.</translation>
    </message>
    <message>
        <source>Change what to pack for</source>
        <translation>Packziel ändern</translation>
    </message>
    <message>
        <source>what suits each</source>
        <translation>je nach Art</translation>
    </message>
    <message>
        <source>A steady ride where there is a door, and the least height elsewhere.</source>
        <translation>Sichere Fahrt, wo es eine Tür gibt, sonst die geringste Höhe.</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangeActions</name>
    <message>
        <source>Select &amp;all in view</source>
        <translation>&amp;Alles Sichtbare auswählen</translation>
    </message>
    <message>
        <source>Select every box that is on show</source>
        <translation>Jedes angezeigte Packstück auswählen</translation>
    </message>
    <message>
        <source>Select the &amp;stack</source>
        <translation>&amp;Stapel auswählen</translation>
    </message>
    <message>
        <source>Also select all that stands on the selection, to move it as one</source>
        <translation>Auch alles auswählen, was auf der Auswahl steht, um es gemeinsam zu bewegen</translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation>&amp;Drehen</translation>
    </message>
    <message>
        <source>Give the selection a quarter turn on the floor</source>
        <translation>Die Auswahl um eine Vierteldrehung auf dem Boden drehen</translation>
    </message>
    <message>
        <source>Tip &amp;over</source>
        <translation>&amp;Kippen</translation>
    </message>
    <message>
        <source>Stand the box on another side, if its rotation allows</source>
        <translation>Das Packstück auf eine andere Seite stellen, wenn seine Drehregel es erlaubt</translation>
    </message>
    <message>
        <source>To the tra&amp;y</source>
        <translation>In die A&amp;blage</translation>
    </message>
    <message>
        <source>Take the selection out of the load and keep it in the tray</source>
        <translation>Die Auswahl aus der Ladung nehmen und in die Ablage legen</translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;Verschieben nach</translation>
    </message>
    <message>
        <source>Find the selection a place in another load</source>
        <translation>Für die Auswahl einen Platz in einer anderen Ladung suchen</translation>
    </message>
    <message>
        <source>A&amp;dd a load</source>
        <translation>Ladung &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Add an empty container, trailer, pallet or carton to the plan</source>
        <translation>Dem Plan einen leeren Container, Auflieger oder Karton oder eine leere Palette hinzufügen</translation>
    </message>
    <message>
        <source>Remo&amp;ve load</source>
        <translation>Ladung &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the load on show; its pieces go to the tray</source>
        <translation>Die angezeigte Ladung entfernen; ihre Packstücke kommen in die Ablage</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>In andere Ladung verschieben</translation>
    </message>
    <message>
        <source>Its number:</source>
        <translation>Ihre Nummer:</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangePanel</name>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Ladungen</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Ablage</translation>
    </message>
    <message>
        <source>See inside</source>
        <translation>Einblick</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Arrange by &amp;hand</source>
        <translation>&amp;Manuell anordnen</translation>
    </message>
    <message>
        <source>Move, pin and look inside the load</source>
        <translation>Verschieben, fixieren und in die Ladung schauen</translation>
    </message>
</context>
<context>
    <name>estiva::BackgroundReader</name>
    <message>
        <source>You chose %1 for these headings before, but this list is in %2.</source>
        <translation>Für diese Überschriften haben Sie früher %1 gewählt, diese Liste ist aber in %2.</translation>
    </message>
    <message>
        <source>The columns and units are read as you chose before for these headings.</source>
        <translation>Spalten und Einheiten werden so gelesen, wie Sie es für diese Überschriften früher gewählt haben.</translation>
    </message>
</context>
<context>
    <name>estiva::Banner</name>
    <message>
        <source>Fit the difference</source>
        <translation>Differenz einpassen</translation>
    </message>
    <message>
        <source>These sizes name no unit, so they count as mm against this equipment.</source>
        <translation>Diese Maße haben keine Einheit und gelten bei diesem Lademittel als mm.</translation>
    </message>
    <message>
        <source>They are in %1</source>
        <translation>Sie sind in %1</translation>
    </message>
    <message>
        <source>The list has changed. This plan is out of date.</source>
        <translation>Die Liste wurde geändert. Dieser Plan ist veraltet.</translation>
    </message>
    <message>
        <source>Pack again</source>
        <translation>Neu packen</translation>
    </message>
    <message>
        <source>Check the cargo and the equipment on the left, then pack.</source>
        <translation>Prüfen Sie links Ladegut und Lademittel und packen Sie dann.</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Packen</translation>
    </message>
</context>
<context>
    <name>estiva::BinDialog</name>
    <message>
        <source>&amp;Keep in my equipment</source>
        <translation>In meinen Lademitteln &amp;merken</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Lademittel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Inside size</source>
        <translation>Innenmaße</translation>
    </message>
    <message>
        <source>Limits and cost</source>
        <translation>Grenzen und Kosten</translation>
    </message>
    <message>
        <source>It is loaded through a &amp;door</source>
        <translation>Beladung durch eine &amp;Tür</translation>
    </message>
    <message>
        <source>It is a &amp;pallet</source>
        <translation>Ist eine &amp;Palette</translation>
    </message>
    <message>
        <source>Check its &amp;axle loads</source>
        <translation>&amp;Achslasten prüfen</translation>
    </message>
    <message>
        <source>Check the &amp;tractor&apos;s axles too</source>
        <translation>Auch Achsen der &amp;Zugmaschine prüfen</translation>
    </message>
    <message>
        <source>Offer it by this name in other projects too.</source>
        <translation>Unter diesem Namen auch in anderen Projekten anbieten.</translation>
    </message>
</context>
<context>
    <name>estiva::BinStrip</name>
    <message>
        <source>%1 full</source>
        <translation>%1 gefüllt</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Stück</numerusform>
            <numerusform>%Ln Stück</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads of the plan</source>
        <translation>Ladungen des Plans</translation>
    </message>
    <message>
        <source>Packed loads appear here.</source>
        <translation>Gepackte Ladungen erscheinen hier.</translation>
    </message>
</context>
<context>
    <name>estiva::BinStripModel</name>
    <message numerus="yes">
        <source>%1: %Ln piece(s), %2 full, %3</source>
        <translation>
            <numerusform>%1: %Ln Packstück, %2 gefüllt, %3</numerusform>
            <numerusform>%1: %Ln Packstücke, %2 gefüllt, %3</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::BinSummary</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>The share of the load space that the cargo takes.</source>
        <translation>Der Anteil des Laderaums, den das Ladegut einnimmt.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzlast</translation>
    </message>
    <message>
        <source>The cargo&apos;s weight against the most that may be loaded.</source>
        <translation>Das Gewicht des Ladeguts im Verhältnis zur zulässigen Zuladung.</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Genutzte Länge</translation>
    </message>
    <message>
        <source>How far the cargo reaches from the front wall.</source>
        <translation>Wie weit das Ladegut von der Stirnwand aus reicht.</translation>
    </message>
    <message>
        <source>Balance, lengthwise</source>
        <translation>Balance, längs</translation>
    </message>
    <message>
        <source>Balance, across</source>
        <translation>Balance, quer</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Schwerpunkt</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Vorderachse</translation>
    </message>
    <message>
        <source>The load on the kingpin or front axle, with the empty vehicle.</source>
        <translation>Die Last auf Königszapfen oder Vorderachse, samt leerem Fahrzeug.</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Hinterachsen</translation>
    </message>
    <message>
        <source>The load on the rear axles, with the empty vehicle.</source>
        <translation>Die Last auf den Hinterachsen, samt leerem Fahrzeug.</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Lenkachse</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s steering axle, with its own weight.</source>
        <translation>Die Last auf der Lenkachse der Zugmaschine, samt Eigengewicht.</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Antriebsachse</translation>
    </message>
    <message>
        <source>Cargo: %1</source>
        <translation>Ladegut: %1</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor.</source>
        <translation>Der Schwerpunkt liegt %1 von der Stirnwand, %2 von der Seite und %3 über dem Boden.</translation>
    </message>
    <message>
        <source>It should be within %1 of the middle: the green band.</source>
        <translation>Er sollte höchstens %1 von der Mitte entfernt liegen: im grünen Bereich.</translation>
    </message>
    <message>
        <source>%1 off centre</source>
        <translation>%1 außermittig</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 hoch</translation>
    </message>
    <message>
        <source>Kingpin</source>
        <translation>Königszapfen</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s drive axle, which is %1 of the whole weight.</source>
        <translation>Die Last auf der Antriebsachse der Zugmaschine, das sind %1 des Gesamtgewichts.</translation>
    </message>
</context>
<context>
    <name>estiva::CapacityDialog</name>
    <message>
        <source>Open as a plan</source>
        <translation>Als Plan öffnen</translation>
    </message>
    <message>
        <source>How many fit?</source>
        <translation>Wie viele passen?</translation>
    </message>
    <message>
        <source>Type the length, width and height of one carton.</source>
        <translation>Geben Sie Länge, Breite und Höhe eines Kartons ein.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Haken Sie die zu vergleichenden Lademittel an.</translation>
    </message>
    <message>
        <source>Each count is that of a real plan. Real cartons may bulge, so allow for that.</source>
        <translation>Jede Zahl stammt aus einem echten Plan. Echte Kartons können ausbauchen; planen Sie das ein.</translation>
    </message>
    <message>
        <source>&amp;How many fit?</source>
        <translation>&amp;Wie viele passen?</translation>
    </message>
    <message>
        <source>Count how many of one carton go into each container, trailer or pallet</source>
        <translation>Zählen, wie oft ein Karton in jeden Container, jeden Auflieger oder auf jede Palette passt</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
</context>
<context>
    <name>estiva::CargoColumns</name>
    <message>
        <source>Length</source>
        <extracomment>A narrow column&apos;s heading; it may be shortened.</extracomment>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Anz.</translation>
    </message>
    <message>
        <source>Weight
%1 each</source>
        <translation>Gewicht
%1/Stk.</translation>
    </message>
</context>
<context>
    <name>estiva::CargoEditor</name>
    <message>
        <source>Item %1</source>
        <translation>Artikel %1</translation>
    </message>
    <message>
        <source>Add item</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln item(s)</source>
        <translation>
            <numerusform>%Ln Artikel duplizieren</numerusform>
            <numerusform>%Ln Artikel duplizieren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s)</source>
        <translation>
            <numerusform>%Ln Artikel löschen</numerusform>
            <numerusform>%Ln Artikel löschen</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>estiva::CargoModel</name>
    <message>
        <source>Type this value again.</source>
        <translation>Geben Sie diesen Wert erneut ein.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
</context>
<context>
    <name>estiva::CargoPanel</name>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>The unit in which lengths are shown, typed and exported.</source>
        <translation>Die Einheit, in der Längen angezeigt, eingegeben und exportiert werden.</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Gewichtseinheit</translation>
    </message>
    <message>
        <source>The unit in which weights are shown, typed and printed.</source>
        <translation>Die Einheit, in der Gewichte angezeigt, eingegeben und gedruckt werden.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Ladegut</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy the selected cells</source>
        <translation>Die ausgewählten Zellen kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Paste cells or a list from a spreadsheet</source>
        <translation>Zellen oder eine Liste aus einer Tabelle einfügen</translation>
    </message>
    <message>
        <source>Paste as &amp;new items</source>
        <translation>Als &amp;neue Artikel einfügen</translation>
    </message>
    <message>
        <source>Add the rows copied from a spreadsheet</source>
        <translation>Die aus einer Tabelle kopierten Zeilen hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>&amp;Add item</source>
        <translation>Artikel &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Einen Artikel hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>D&amp;uplicate items</source>
        <translation>Artikel &amp;duplizieren</translation>
    </message>
    <message>
        <source>Duplicate the selected items</source>
        <translation>Die ausgewählten Artikel duplizieren</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete items</source>
        <translation>Artikel &amp;löschen</translation>
    </message>
    <message>
        <source>Delete the selected items</source>
        <translation>Die ausgewählten Artikel löschen</translation>
    </message>
    <message>
        <source>What are you loading?</source>
        <translation>Was laden Sie?</translation>
    </message>
    <message>
        <source>Drop a CSV or Excel file here, paste rows from a spreadsheet, or type them in.</source>
        <translation>Ziehen Sie eine CSV- oder Excel-Datei hierher, fügen Sie Zeilen aus einer Tabelle ein oder tippen Sie sie ein.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln Artikel</numerusform>
            <numerusform>%Ln Artikel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Stück</numerusform>
            <numerusform>%Ln Stück</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::CargoTable</name>
    <message>
        <source>Cargo list</source>
        <translation>Ladeliste</translation>
    </message>
</context>
<context>
    <name>estiva::CartonForm</name>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>The unit of the three sides.</source>
        <translation>Die Einheit der drei Seiten.</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Gewichtseinheit</translation>
    </message>
    <message>
        <source>The unit of the weight.</source>
        <translation>Die Einheit des Gewichts.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Verladung</translation>
    </message>
    <message>
        <source>Whether the cartons are first built onto pallets.</source>
        <translation>Ob die Kartons zuerst palettiert werden.</translation>
    </message>
    <message>
        <source>How the carton may be turned.</source>
        <translation>Wie der Karton gedreht werden darf.</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>Lose</translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Palettiert auf: %1</translation>
    </message>
    <message>
        <source>Of one carton. It may stay empty.</source>
        <translation>Eines Kartons. Darf leer bleiben.</translation>
    </message>
    <message>
        <source>Outside.</source>
        <translation>Außenmaß.</translation>
    </message>
    <message>
        <source>Carton</source>
        <translation>Karton</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceBoard</name>
    <message>
        <source>Packing</source>
        <translation>Packen</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Es wurde kein Plan erstellt</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>Nicht möglich</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Nicht versucht</translation>
    </message>
    <message>
        <source>Packing…</source>
        <translation>Packt…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2</source>
        <translation>Fertig: %L1 von %L2</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceDialog</name>
    <message>
        <source>Use this</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Compare before choosing</source>
        <translation>Vergleichen und wählen</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation>&amp;Lademittel</translation>
    </message>
    <message>
        <source>&amp;What to pack for</source>
        <translation>&amp;Packziel</translation>
    </message>
    <message>
        <source>Cheapest mix</source>
        <translation>Günstigster Mix</translation>
    </message>
    <message>
        <source>Any of the ticked equipment that has a cost.</source>
        <translation>Alle angehakten Lademittel, für die Kosten angegeben sind.</translation>
    </message>
    <message>
        <source>Each plan uses the equipment that the list has now.</source>
        <translation>Jeder Plan nutzt die aktuellen Lademittel der Liste.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Haken Sie die zu vergleichenden Lademittel an.</translation>
    </message>
    <message>
        <source>Give two or more a cost, and their cheapest mix is tried too.</source>
        <translation>Geben Sie für mindestens zwei Kosten an, dann wird auch ihr günstigster Mix versucht.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Geringste Kosten</translation>
    </message>
    <message>
        <source>Fewest and fullest</source>
        <translation>Wenigste und vollste</translation>
    </message>
    <message>
        <source>Choose from the comparison</source>
        <translation>Aus dem Vergleich wählen</translation>
    </message>
    <message>
        <source>This is the plan that you chose. Undo brings back the one before.</source>
        <translation>Dies ist der gewählte Plan. „Rückgängig“ holt den vorherigen zurück.</translation>
    </message>
    <message>
        <source>&amp;Compare before choosing…</source>
        <translation>V&amp;ergleichen und wählen…</translation>
    </message>
    <message>
        <source>Pack the list into several kinds of equipment, or for each aim, and choose from the results</source>
        <translation>Die Liste in mehrere Lademittel oder für jedes Packziel packen und aus den Ergebnissen wählen</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceText</name>
    <message>
        <source>Nothing fits</source>
        <translation>Nichts passt</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more warning(s).</source>
        <translation>
            <numerusform>Und %Ln weitere Warnung.</numerusform>
            <numerusform>Und %Ln weitere Warnungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) to secure.</source>
        <translation>
            <numerusform>%Ln Packstück zu sichern.</numerusform>
            <numerusform>%Ln Packstücke zu sichern.</numerusform>
        </translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Heaviest load</source>
        <translation>Schwerste Ladung</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>Length in the last</source>
        <translation>Länge der letzten</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Genutzte Länge</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) left out: %1.</source>
        <translation>
            <numerusform>%Ln Packstück nicht geladen: %1.</numerusform>
            <numerusform>%Ln Packstücke nicht geladen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>All loaded, no warnings.</source>
        <translation>Alles geladen, keine Warnungen.</translation>
    </message>
    <message>
        <source>%L1 or more</source>
        <translation>%L1 oder mehr</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Stück</numerusform>
            <numerusform>%Ln Stück</numerusform>
        </translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Cost of a piece</source>
        <translation>Kosten je Stück</translation>
    </message>
    <message>
        <source>The weight limit is reached.</source>
        <translation>Die Gewichtsgrenze ist erreicht.</translation>
    </message>
</context>
<context>
    <name>estiva::CompanyPanel</name>
    <message>
        <source>Keep each group together</source>
        <translation>Gruppen zusammenhalten</translation>
    </message>
    <message>
        <source>Limit of the class</source>
        <translation>Grenze der Klasse</translation>
    </message>
    <message>
        <source>A number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>Eine Stückzahl oder ein Gewicht mit Einheit, etwa 500 kg.</translation>
    </message>
    <message>
        <source>The pieces of a group travel in one load. A group that is too large for one takes the fewest.</source>
        <translation>Die Packstücke einer Gruppe reisen in einer Ladung. Ist die Gruppe dafür zu groß, belegt sie möglichst wenige.</translation>
    </message>
    <message>
        <source>Change the rule on groups</source>
        <translation>Gruppenregel ändern</translation>
    </message>
    <message>
        <source>A class</source>
        <translation>Eine Klasse</translation>
    </message>
    <message>
        <source>A class that must not travel with another.</source>
        <translation>Eine Klasse, die nicht mit einer anderen zusammengeladen werden darf.</translation>
    </message>
    <message>
        <source>The other class</source>
        <translation>Die andere Klasse</translation>
    </message>
    <message>
        <source>The class that it must not travel with.</source>
        <translation>Die Klasse, mit der sie nicht zusammengeladen werden darf.</translation>
    </message>
    <message>
        <source>A class to limit</source>
        <translation>Zu begrenzende Klasse</translation>
    </message>
    <message>
        <source>A class of which one load may hold only so much.</source>
        <translation>Eine Klasse, von der eine Ladung nur eine bestimmte Menge enthalten darf.</translation>
    </message>
    <message>
        <source>2, or 500 kg</source>
        <translation>2 oder 500 kg</translation>
    </message>
    <message>
        <source>Add this rule</source>
        <translation>Diese Regel hinzufügen</translation>
    </message>
    <message>
        <source>never with</source>
        <translation>nie mit</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>max.</translation>
    </message>
    <message>
        <source>Add a rule on classes</source>
        <translation>Klassenregel hinzufügen</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Diese Regel entfernen</translation>
    </message>
    <message>
        <source>Remove a rule on classes</source>
        <translation>Klassenregel entfernen</translation>
    </message>
</context>
<context>
    <name>estiva::CompareChart</name>
    <message>
        <source>Chart of bins, fill and time</source>
        <translation>Diagramm zu Behältern, Füllgrad und Zeit</translation>
    </message>
    <message>
        <source>No plan can do better than the dashed line. Click a row to see its plan.</source>
        <translation>Kein Plan kann besser sein als die gestrichelte Linie. Klicken Sie auf eine Zeile, um ihren Plan zu sehen.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Behälter</translation>
    </message>
    <message>
        <source>at least %L1</source>
        <translation>mindestens %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>Time (log scale)</source>
        <translation>Zeit (logarithmisch)</translation>
    </message>
</context>
<context>
    <name>estiva::CompareDialog</name>
    <message>
        <source>Compare methods</source>
        <translation>Methoden vergleichen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Run all methods again, or stop them and keep the results so far.</source>
        <translation>Alle Methoden erneut ausführen oder sie stoppen und die bisherigen Ergebnisse behalten.</translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation>Ergebnisse nach Methode</translation>
    </message>
    <message>
        <source>Pick a row to see its plan in the main window.</source>
        <translation>Wählen Sie eine Zeile, um ihren Plan im Hauptfenster zu sehen.</translation>
    </message>
    <message>
        <source>Show the plan by %1</source>
        <translation>Plan von %1 zeigen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation>&amp;Erneut starten</translation>
    </message>
    <message numerus="yes">
        <source>No plan can do with fewer than %Ln bin(s). Pick a row to see its plan; Undo brings yours back.</source>
        <translation>
            <numerusform>Kein Plan kommt mit weniger als %Ln Behälter aus. Wählen Sie eine Zeile, um ihren Plan zu sehen; „Rückgängig“ holt Ihren zurück.</numerusform>
            <numerusform>Kein Plan kommt mit weniger als %Ln Behältern aus. Wählen Sie eine Zeile, um ihren Plan zu sehen; „Rückgängig“ holt Ihren zurück.</numerusform>
        </translation>
    </message>
    <message>
        <source>The methods run one after another.</source>
        <translation>Die Methoden laufen nacheinander.</translation>
    </message>
    <message>
        <source>The list has changed since this comparison. Run it again.</source>
        <translation>Die Liste wurde seit diesem Vergleich geändert. Starten Sie ihn erneut.</translation>
    </message>
    <message>
        <source>A comparison needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>Ein Vergleich braucht eine Ladeliste ohne markierte Zellen und einen Behälter dafür.</translation>
    </message>
</context>
<context>
    <name>estiva::Comparison</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation>%L1 ms</translation>
    </message>
    <message>
        <source>running…</source>
        <translation>läuft…</translation>
    </message>
    <message>
        <source>at the bound</source>
        <translation>an der Schranke</translation>
    </message>
    <message>
        <source>%1, stopped</source>
        <translation>%1, gestoppt</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Behälter</translation>
    </message>
    <message>
        <source>Above bound</source>
        <translation>Über Schranke</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Nicht geladen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>estiva::Document</name>
    <message>
        <source>Change unit</source>
        <translation>Einheit ändern</translation>
    </message>
</context>
<context>
    <name>estiva::DragTool</name>
    <message>
        <source>R turns it, T tips it over and Esc puts it back. Drop it on a thumbnail or the tray to take it there.</source>
        <translation>R dreht, T kippt und Esc stellt zurück. Ziehen Sie es auf ein Vorschaubild oder die Ablage, um es dorthin zu bringen.</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentMenu</name>
    <message>
        <source>Search the equipment</source>
        <translation>Lademittel suchen</translation>
    </message>
    <message>
        <source>Type the start of a name or a size.</source>
        <translation>Geben Sie den Anfang eines Namens oder ein Maß ein.</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Meine Lademittel</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Container</translation>
    </message>
    <message>
        <source>Trailers, trucks and vans</source>
        <translation>Auflieger, Lkw und Transporter</translation>
    </message>
    <message>
        <source>Pallets and cages</source>
        <translation>Paletten und Rollbehälter</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentPanel</name>
    <message>
        <source>Add equipment</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Offer a further kind of equipment. The cheapest mix is chosen.</source>
        <translation>Ein weiteres Lademittel anbieten. Der günstigste Mix wird gewählt.</translation>
    </message>
    <message>
        <source>Pallets first</source>
        <translation>Erst palettieren</translation>
    </message>
    <message>
        <source>Build the cargo onto pallets, and load those.</source>
        <translation>Das Ladegut auf Paletten packen und diese laden.</translation>
    </message>
    <message>
        <source>Your equipment was not saved</source>
        <translation>Ihre Lademittel wurden nicht gespeichert</translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation>Katalog wird gelesen…</translation>
    </message>
    <message>
        <source>The catalogue was not read</source>
        <translation>Der Katalog wurde nicht gelesen</translation>
    </message>
    <message>
        <source>Import a catalogue</source>
        <translation>Katalog importieren</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>The catalogue has replaced the equipment. Kinds: %L1.</source>
        <translation>Der Katalog hat die Lademittel ersetzt. Arten: %L1.</translation>
    </message>
    <message>
        <source>Change the pallet</source>
        <translation>Palette ändern</translation>
    </message>
    <message>
        <source>Load without pallets</source>
        <translation>Ohne Paletten laden</translation>
    </message>
    <message>
        <source>Change equipment</source>
        <translation>Lademittel ändern</translation>
    </message>
    <message>
        <source>Remove equipment</source>
        <translation>Lademittel entfernen</translation>
    </message>
    <message>
        <source>Forget my equipment</source>
        <translation>Meine Lademittel vergessen</translation>
    </message>
    <message>
        <source>Other size…</source>
        <translation>Andere Maße…</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Meine Lademittel</translation>
    </message>
    <message>
        <source>My pallet</source>
        <translation>Meine Palette</translation>
    </message>
    <message>
        <source>Import a catalogue…</source>
        <translation>Katalog importieren…</translation>
    </message>
    <message>
        <source>Choose other equipment</source>
        <translation>Anderes Lademittel wählen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Size, payload, tare, cost, door, obstacles, overhang, axles and tractor</source>
        <translation>Maße, Nutzlast, Tara, Kosten, Tür, Hindernisse, Überstand, Achsen und Zugmaschine</translation>
    </message>
    <message>
        <source>Remove this equipment</source>
        <translation>Dieses Lademittel entfernen</translation>
    </message>
    <message>
        <source>Saved with sizes rounded to millimetres. Loads in inches may not fit.</source>
        <translation>Mit auf Millimeter gerundeten Maßen gespeichert. Ladungen in Zoll passen eventuell nicht.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Take the preset&apos;s exact figures in inches. What you changed stays.</source>
        <translation>Die genauen Zollmaße der Vorlage übernehmen. Ihre Änderungen bleiben.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>overhang %1</source>
        <translation>Überstand %1</translation>
    </message>
    <message>
        <source>loaded from the side</source>
        <translation>seitlich beladen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln obstacle(s)</source>
        <translation>
            <numerusform>%Ln Hindernis</numerusform>
            <numerusform>%Ln Hindernisse</numerusform>
        </translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>kostet %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln available</source>
        <translation>
            <numerusform>%Ln verfügbar</numerusform>
            <numerusform>%Ln verfügbar</numerusform>
        </translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Palettiert auf: %1</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentTicks</name>
    <message>
        <source>Equipment</source>
        <translation>Lademittel</translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation>Kosten je Einheit</translation>
    </message>
    <message>
        <source>What one of these costs, in any currency.</source>
        <translation>Was eines davon kostet, in beliebiger Währung.</translation>
    </message>
</context>
<context>
    <name>estiva::Exporter</name>
    <message>
        <source>Save the picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Bild wird gezeichnet…</translation>
    </message>
    <message>
        <source>The picture was not copied</source>
        <translation>Das Bild wurde nicht kopiert</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Das Bild ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Save the load plan</source>
        <translation>Ladeplan speichern</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Save the plan for a phone</source>
        <translation>Plan fürs Handy speichern</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>Nothing was printed</source>
        <translation>Es wurde nichts gedruckt</translation>
    </message>
    <message>
        <source>The load plan has none of those pages.</source>
        <translation>Der Ladeplan hat keine dieser Seiten.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Druckt…</translation>
    </message>
    <message>
        <source>The load plan was not printed</source>
        <translation>Der Ladeplan wurde nicht gedruckt</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen.</translation>
    </message>
    <message numerus="yes">
        <source>Sent %Ln page(s) to the printer.</source>
        <translation>
            <numerusform>%Ln Seite an den Drucker gesendet.</numerusform>
            <numerusform>%Ln Seiten an den Drucker gesendet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::FieldHeader</name>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>What this column holds</source>
        <translation>Was diese Spalte enthält</translation>
    </message>
    <message>
        <source>Column %1 %2</source>
        <translation>Spalte %1 %2</translation>
    </message>
</context>
<context>
    <name>estiva::Fields</name>
    <message>
        <source>The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.</source>
        <translation>Das Außenmaß eines Packstücks. Sie können eine Einheit angeben, etwa 1,2 m oder 18 1/2 in.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What the item is called in the plan.</source>
        <translation>Wie der Artikel im Plan heißt.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The length</source>
        <translation>Die Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>Die Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The height</source>
        <translation>Die Höhe</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many equal pieces there are.</source>
        <translation>Wie viele gleiche Packstücke es gibt.</translation>
    </message>
    <message>
        <source>The quantity</source>
        <translation>Die Anzahl</translation>
    </message>
    <message>
        <source>Weight each</source>
        <translation>Stückgewicht</translation>
    </message>
    <message>
        <source>The gross weight of one piece.</source>
        <translation>Das Bruttogewicht eines Packstücks.</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>Das Gewicht</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>How a piece may be turned.</source>
        <translation>Wie ein Packstück gedreht werden darf.</translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation>Die Drehregel</translation>
    </message>
    <message>
        <source>Stackable</source>
        <translation>Stapelbar</translation>
    </message>
    <message>
        <source>Whether other cargo may rest on it.</source>
        <translation>Ob anderes Ladegut darauf stehen darf.</translation>
    </message>
    <message>
        <source>Can carry other cargo, up to</source>
        <translation>Trägt anderes Ladegut, bis</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Auflast</translation>
    </message>
    <message>
        <source>The most that one piece may carry, counting the whole stack above it.</source>
        <translation>Was ein Packstück höchstens tragen darf, den ganzen Stapel darüber eingerechnet.</translation>
    </message>
    <message>
        <source>The load on top</source>
        <translation>Die Auflast</translation>
    </message>
    <message>
        <source>any weight</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Nur am Boden</translation>
    </message>
    <message>
        <source>Whether it must stand on the floor.</source>
        <translation>Ob es auf dem Boden stehen muss.</translation>
    </message>
    <message>
        <source>Must stand on the floor</source>
        <translation>Muss auf dem Boden stehen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop 1 is unloaded first. Cargo for a later stop never blocks it.</source>
        <translation>Stopp 1 wird zuerst entladen. Ladegut für spätere Stopps steht dabei nie im Weg.</translation>
    </message>
    <message>
        <source>The stop</source>
        <translation>Der Stopp</translation>
    </message>
    <message>
        <source>Unload at stop</source>
        <translation>Abladen an Stopp</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>When not everything fits, higher numbers are loaded first.</source>
        <translation>Wenn nicht alles passt, werden höhere Zahlen zuerst geladen.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Its colour in pictures, such as #1f77b4 or orange. Empty is automatic.</source>
        <translation>Die Farbe in Bildern, etwa #1f77b4 oder orange. Leer heißt automatisch.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>An order, a kit or a customer. The load rules can keep each group together.</source>
        <translation>Ein Auftrag, ein Set oder ein Kunde. Die Laderegeln können jede Gruppe zusammenhalten.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Such as food or flammable. The load rules can keep classes apart, and limit them.</source>
        <translation>Etwa Lebensmittel oder entzündbar. Die Laderegeln können Klassen trennen und begrenzen.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>A box, or a drum. A drum stands upright, and its length and width are its diameter.</source>
        <translation>Ein Quader oder ein Fass. Ein Fass steht aufrecht; Länge und Breite sind sein Durchmesser.</translation>
    </message>
    <message>
        <source>A drum</source>
        <translation>Ein Fass</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>Trägt</translation>
    </message>
    <message>
        <source>Whether any cargo may rest on it, or only pieces of the same row.</source>
        <translation>Ob beliebiges Ladegut darauf stehen darf oder nur Packstücke derselben Zeile.</translation>
    </message>
    <message>
        <source>Most tiers</source>
        <translation>Max. Lagen</translation>
    </message>
    <message>
        <source>The most pieces of this row in one stack.</source>
        <translation>Wie viele Packstücke dieser Zeile höchstens übereinanderstehen.</translation>
    </message>
    <message>
        <source>The number of tiers</source>
        <translation>Die Zahl der Lagen</translation>
    </message>
    <message>
        <source>The room for cargo. For a pallet: the deck, and the height of the load.</source>
        <translation>Der Raum für Ladegut. Bei einer Palette: die Ladefläche und die Höhe der Ladung.</translation>
    </message>
    <message>
        <source>Every box must pass the opening, and is loaded from the front wall toward it.</source>
        <translation>Jedes Packstück muss durch die Öffnung passen; geladen wird von der Stirnwand zur Tür hin.</translation>
    </message>
    <message>
        <source>Cargo may reach past each edge of the deck by the overhang.</source>
        <translation>Das Ladegut darf um den Überstand über jede Kante der Palette ragen.</translation>
    </message>
    <message>
        <source>Each side of the door</source>
        <translation>Jedes Maß der Tür</translation>
    </message>
    <message>
        <source>Positions count from the front wall. A limit includes the empty vehicle.</source>
        <translation>Positionen zählen ab der Stirnwand. Eine Grenze schließt das leere Fahrzeug ein.</translation>
    </message>
    <message>
        <source>An axle&apos;s position or load</source>
        <translation>Die Position oder Last einer Achse</translation>
    </message>
    <message>
        <source>Its axles share the kingpin&apos;s load. A position ahead of the trailer&apos;s front wall is negative. The loads when empty are those of the tractor alone.</source>
        <translation>Ihre Achsen teilen sich die Sattellast. Eine Position vor der Stirnwand des Aufliegers ist negativ. Die Leerlasten gelten für die Zugmaschine allein.</translation>
    </message>
    <message>
        <source>The position or load of a tractor&apos;s axle</source>
        <translation>Die Position oder Last einer Achse der Zugmaschine</translation>
    </message>
    <message>
        <source>What it is called in the plan.</source>
        <translation>Wie es im Plan heißt.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzlast</translation>
    </message>
    <message>
        <source>The most that its cargo may weigh.</source>
        <translation>Was das Ladegut höchstens wiegen darf.</translation>
    </message>
    <message>
        <source>The payload</source>
        <translation>Die Nutzlast</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>What it weighs empty. It counts in the gross weight, not against its own payload.</source>
        <translation>Das Leergewicht. Es zählt zum Bruttogewicht, nicht zur eigenen Nutzlast.</translation>
    </message>
    <message>
        <source>The tare</source>
        <translation>Die Tara</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>Kosten je Einheit</translation>
    </message>
    <message>
        <source>With several kinds of equipment, the cheapest mix is chosen. An empty cost counts as 1.</source>
        <translation>Bei mehreren Lademitteln wird der günstigste Mix gewählt. Leere Kosten zählen als 1.</translation>
    </message>
    <message>
        <source>The cost</source>
        <translation>Der Kostenwert</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Verfügbar</translation>
    </message>
    <message>
        <source>How many of these there are.</source>
        <translation>Wie viele es davon gibt.</translation>
    </message>
    <message>
        <source>The number available</source>
        <translation>Die verfügbare Anzahl</translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Side loading</source>
        <translation>Seitenbeladung</translation>
    </message>
    <message>
        <source>As a curtain-sider is. The loading order and the stops are judged from the right side, as seen from the rear.</source>
        <translation>Wie bei einem Planenauflieger. Ladereihenfolge und Stopps werden von der rechten Seite aus beurteilt, vom Heck gesehen.</translation>
    </message>
    <message>
        <source>It is loaded from the &amp;side</source>
        <translation>Beladung von der &amp;Seite</translation>
    </message>
    <message>
        <source>Door width</source>
        <translation>Türbreite</translation>
    </message>
    <message>
        <source>Door height</source>
        <translation>Türhöhe</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Palettenhöhe</translation>
    </message>
    <message>
        <source>The deck&apos;s height or overhang</source>
        <translation>Die Palettenhöhe oder der Überstand</translation>
    </message>
    <message>
        <source>Overhang allowed</source>
        <translation>Erlaubter Überstand</translation>
    </message>
    <message>
        <source>Kingpin or front axle at</source>
        <translation>Königszapfen/Vorderachse bei</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Zulässige Last</translation>
    </message>
    <message>
        <source>Its load when empty</source>
        <translation>Leerlast</translation>
    </message>
    <message>
        <source>Rear axles at</source>
        <translation>Hinterachsen bei</translation>
    </message>
    <message>
        <source>Steering axle at</source>
        <translation>Lenkachse bei</translation>
    </message>
    <message>
        <source>Its load with no trailer</source>
        <translation>Last ohne Auflieger</translation>
    </message>
    <message>
        <source>Drive axle at</source>
        <translation>Antriebsachse bei</translation>
    </message>
    <message>
        <source>Its least share</source>
        <translation>Mindestanteil</translation>
    </message>
    <message>
        <source>What the drive axle must carry of the weight of tractor, trailer and cargo, for grip. 0 asks for none.</source>
        <translation>Welchen Anteil am Gewicht von Zugmaschine, Auflieger und Ladegut die Antriebsachse für die Traktion tragen muss. 0 verlangt keinen.</translation>
    </message>
    <message>
        <source>The drive axle&apos;s least share</source>
        <translation>Der Mindestanteil der Antriebsachse</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>Fixed parts in the cargo space. Nothing rests on one unless it bears.</source>
        <translation>Feste Teile im Laderaum. Nur auf tragenden darf etwas stehen.</translation>
    </message>
    <message>
        <source>Each side of an obstacle</source>
        <translation>Jedes Maß eines Hindernisses</translation>
    </message>
    <message>
        <source>The support</source>
        <translation>Die Auflage</translation>
    </message>
    <message>
        <source>The gap between boxes</source>
        <translation>Der Abstand zwischen Packstücken</translation>
    </message>
    <message>
        <source>The limit on loads</source>
        <translation>Die Höchstzahl der Ladungen</translation>
    </message>
    <message>
        <source>A class to keep apart</source>
        <translation>Eine zu trennende Klasse</translation>
    </message>
    <message>
        <source>The limit of a class</source>
        <translation>Die Grenze einer Klasse</translation>
    </message>
</context>
<context>
    <name>estiva::FileCommands</name>
    <message>
        <source>Cargo lists and projects</source>
        <translation>Ladelisten und Projekte</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>Start an empty list</source>
        <translation>Eine leere Liste beginnen</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a cargo list or a project</source>
        <translation>Eine Ladeliste oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open with pre&amp;view…</source>
        <translation>Mit &amp;Vorschau öffnen…</translation>
    </message>
    <message>
        <source>See and choose how a list&apos;s columns and units are read</source>
        <translation>Sehen und wählen, wie Spalten und Einheiten einer Liste gelesen werden</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open a &amp;batch of orders…</source>
        <translation>Auftra&amp;gsstapel öffnen…</translation>
    </message>
    <message>
        <source>Open a list of many orders, to pack each on its own</source>
        <translation>Eine Liste vieler Aufträge öffnen, um jeden einzeln zu packen</translation>
    </message>
    <message>
        <source>A&amp;dd items from a file…</source>
        <translation>&amp;Artikel aus Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Add the rows of another list to this one</source>
        <translation>Die Zeilen einer anderen Liste zu dieser hinzufügen</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save the list, equipment, rules and plan as a project</source>
        <translation>Liste, Lademittel, Regeln und Plan als Projekt speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Das Projekt unter anderem Namen speichern</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Beispiel testen</translation>
    </message>
    <message>
        <source>Open and pack a ready-made order</source>
        <translation>Einen fertigen Auftrag öffnen und packen</translation>
    </message>
    <message>
        <source>No&amp;tes on the file…</source>
        <translation>&amp;Hinweise zur Datei…</translation>
    </message>
    <message>
        <source>What was skipped or worked out in reading it</source>
        <translation>Was beim Lesen übersprungen oder abgeleitet wurde</translation>
    </message>
    <message>
        <source>Notes on the file</source>
        <translation>Hinweise zur Datei</translation>
    </message>
</context>
<context>
    <name>estiva::Findings</name>
    <message>
        <source>Securing. %1</source>
        <translation>Ladungssicherung. %1</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more like these.</source>
        <translation>
            <numerusform>Und %Ln weiterer Fall dieser Art.</numerusform>
            <numerusform>Und %Ln weitere Fälle dieser Art.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln × %1 left out. %2</source>
        <translation>
            <numerusform>%Ln × %1 nicht geladen. %2</numerusform>
            <numerusform>%Ln × %1 nicht geladen. %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::GeneratorDialog</name>
    <message>
        <source>Bins of side 100. About six items in ten have %1; the others are as in the rest of classes 1 to 5.</source>
        <translation>Behälter mit Kantenlänge 100. Etwa sechs von zehn Artikeln haben %1; die anderen sind wie in den übrigen Klassen 1 bis 5.</translation>
    </message>
    <message>
        <source>Bins of side %1. Every side of an item is from 1 to %2.</source>
        <translation>Behälter mit Kantenlänge %1. Jede Seite eines Artikels misst 1 bis %2.</translation>
    </message>
    <message>
        <source>Mostly tall and long</source>
        <translation>Meist hoch und lang</translation>
    </message>
    <message>
        <source>a width of 1 to 50 and other sides of 66 to 100</source>
        <translation>eine Breite von 1 bis 50 und sonst Seiten von 66 bis 100</translation>
    </message>
    <message>
        <source>Mostly wide and long</source>
        <translation>Meist breit und lang</translation>
    </message>
    <message>
        <source>a height of 1 to 50 and other sides of 66 to 100</source>
        <translation>eine Höhe von 1 bis 50 und sonst Seiten von 66 bis 100</translation>
    </message>
    <message>
        <source>Mostly wide and tall</source>
        <translation>Meist breit und hoch</translation>
    </message>
    <message>
        <source>a length of 1 to 50 and other sides of 66 to 100</source>
        <translation>eine Länge von 1 bis 50 und sonst Seiten von 66 bis 100</translation>
    </message>
    <message>
        <source>Mostly large</source>
        <translation>Meist groß</translation>
    </message>
    <message>
        <source>sides of 50 to 100</source>
        <translation>Seiten von 50 bis 100</translation>
    </message>
    <message>
        <source>Mostly small</source>
        <translation>Meist klein</translation>
    </message>
    <message>
        <source>sides of 1 to 50</source>
        <translation>Seiten von 1 bis 50</translation>
    </message>
    <message>
        <source>Any size, bins of 10</source>
        <translation>Jede Größe, Behälter 10</translation>
    </message>
    <message>
        <source>Any size, bins of 40</source>
        <translation>Jede Größe, Behälter 40</translation>
    </message>
    <message>
        <source>Any size, bins of 100</source>
        <translation>Jede Größe, Behälter 100</translation>
    </message>
    <message>
        <source>Three bins cut to pieces</source>
        <translation>Drei zerschnittene Behälter</translation>
    </message>
    <message>
        <source>Three bins of side 100 are cut up at random, so the best plan fills three bins.</source>
        <translation>Drei Behälter mit Kantenlänge 100 werden zufällig zerschnitten; der beste Plan füllt also drei Behälter.</translation>
    </message>
    <message>
        <source>Generate a benchmark instance</source>
        <translation>Benchmark-Instanz erzeugen</translation>
    </message>
    <message>
        <source>The nine classes of Martello, Pisinger and Vigo. Items may not turn, and need no support.</source>
        <translation>Die neun Klassen von Martello, Pisinger und Vigo. Artikel dürfen nicht gedreht werden und brauchen keine Auflage.</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Klasse</translation>
    </message>
    <message>
        <source>How the sizes are drawn</source>
        <translation>Wie die Maße gezogen werden</translation>
    </message>
    <message>
        <source>&amp;Items</source>
        <translation>&amp;Artikel</translation>
    </message>
    <message>
        <source>The paper uses 10 to 90; the standard set 50, 100, 150 and 200.</source>
        <translation>Die Veröffentlichung nutzt 10 bis 90, der Standardsatz 50, 100, 150 und 200.</translation>
    </message>
    <message>
        <source>I&amp;nstance</source>
        <translation>&amp;Instanz</translation>
    </message>
    <message>
        <source>The same number always gives the same list. In classes 1 to 8, 1 to 10 are the published ones.</source>
        <translation>Dieselbe Nummer ergibt immer dieselbe Liste. In den Klassen 1 bis 8 sind 1 bis 10 die veröffentlichten.</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Erzeugen</translation>
    </message>
    <message>
        <source>Open it as new work.</source>
        <translation>Als neue Arbeit öffnen.</translation>
    </message>
    <message numerus="yes">
        <source>Class %1, %n item(s), instance %2</source>
        <translation>
            <numerusform>Klasse %1, %n Artikel, Instanz %2</numerusform>
            <numerusform>Klasse %1, %n Artikel, Instanz %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::HandlingPanel</name>
    <message>
        <source>Colour…</source>
        <translation>Farbe…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 und %Ln weiterer</numerusform>
            <numerusform>%1 und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Select items above to set how they are handled</source>
        <translation>Wählen Sie oben Artikel, um ihre Handhabung festzulegen</translation>
    </message>
</context>
<context>
    <name>estiva::HelpCommands</name>
    <message>
        <source>&amp;Quick start and keys</source>
        <translation>&amp;Schnellstart und Tasten</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Estiva</source>
        <translation>Über &amp;Estiva</translation>
    </message>
    <message>
        <source>About Estiva</source>
        <translation>Über Estiva</translation>
    </message>
    <message>
        <source>Estiva %1

Plans how boxes go into containers, trucks, pallets and cartons.

Free software under the MIT licence. Built with Qt %2.</source>
        <translation>Estiva %1

Plant, wie Packstücke in Container, Lkw und Kartons und auf Paletten kommen.

Freie Software unter der MIT-Lizenz. Erstellt mit Qt %2.</translation>
    </message>
    <message>
        <source>Quick start</source>
        <translation>Schnellstart</translation>
    </message>
    <message>
        <source>Open or drop a cargo list (CSV or Excel), paste rows from a spreadsheet, or type them in.</source>
        <translation>Öffnen Sie eine Ladeliste (CSV oder Excel) oder ziehen Sie sie ins Fenster, fügen Sie Zeilen aus einer Tabelle ein oder tippen Sie sie ein.</translation>
    </message>
    <message>
        <source>Choose the container, trailer or pallet under Equipment, or compare several.</source>
        <translation>Wählen Sie Container, Auflieger oder Palette unter „Lademittel“ oder vergleichen Sie mehrere.</translation>
    </message>
    <message>
        <source>Press Pack. Stop keeps the best plan so far.</source>
        <translation>Drücken Sie „Packen“. „Stoppen“ behält den bisher besten Plan.</translation>
    </message>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and use the wheel to zoom.</source>
        <translation>Ziehen dreht die Ansicht, Ziehen mit der rechten Taste verschiebt sie, das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Read Problems, on the right; then export or print the plan from the File menu.</source>
        <translation>Lesen Sie rechts „Probleme“; exportieren oder drucken Sie den Plan dann im Menü „Datei“.</translation>
    </message>
    <message>
        <source>With no list at all, “How many fit?” in the Plan menu counts one carton.</source>
        <translation>Ganz ohne Liste rechnet „Wie viele passen?“ im Menü „Plan“ mit einem einzelnen Karton.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>In the view</source>
        <translation>In der Ansicht</translation>
    </message>
    <message>
        <source>Orbit, or nudge the selected boxes</source>
        <translation>Ansicht drehen oder ausgewählte Packstücke rücken</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Raise or lower the selected boxes</source>
        <translation>Ausgewählte Packstücke heben oder senken</translation>
    </message>
    <message>
        <source>PgUp, PgDown</source>
        <translation>Bild auf, Bild ab</translation>
    </message>
    <message>
        <source>Slide them as far as they go</source>
        <translation>Bis zum Anschlag schieben</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Strg+Pfeiltasten</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Select the next or the previous box</source>
        <translation>Nächstes oder vorheriges Packstück auswählen</translation>
    </message>
    <message>
        <source>Put back a dragged box, or select nothing</source>
        <translation>Gezogenes Packstück zurückstellen oder Auswahl aufheben</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Quick start and keys</source>
        <translation>Schnellstart und Tasten</translation>
    </message>
</context>
<context>
    <name>estiva::HowManyMore</name>
    <message>
        <source>How many &amp;more fit?</source>
        <translation>Wie viele passen &amp;noch?</translation>
    </message>
    <message>
        <source>Count how many more of the selected item fit into this plan</source>
        <translation>Zählen, wie viele Stück des ausgewählten Artikels noch in diesen Plan passen</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählt…</translation>
    </message>
    <message>
        <source>First select one item, in the list or in the view.</source>
        <translation>Wählen Sie zuerst einen Artikel, in der Liste oder in der Ansicht.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more of “%1” (fits|fit), with nothing moved and no further equipment.</source>
        <translation>
            <numerusform>Von „%1“ passt noch %Ln Stück, ohne Umstauen und ohne weitere Lademittel.</numerusform>
            <numerusform>Von „%1“ passen noch %Ln Stück, ohne Umstauen und ohne weitere Lademittel.</numerusform>
        </translation>
    </message>
    <message>
        <source>No more of “%1” were found to fit without moving other cargo.</source>
        <translation>Für „%1“ wurde kein weiterer Platz gefunden, ohne anderes Ladegut umzustauen.</translation>
    </message>
    <message>
        <source>&amp;Add to the load</source>
        <translation>Zur Ladung &amp;hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Packstück hinzufügen</numerusform>
            <numerusform>%Ln Packstücke hinzufügen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::ImportDialog</name>
    <message>
        <source>The list names no unit for its sizes. The one chosen above is a guess: %1.</source>
        <translation>Die Liste nennt keine Einheit für ihre Maße. Die oben gewählte ist geschätzt: %1.</translation>
    </message>
    <message>
        <source>They may be inches.</source>
        <translation>Es könnten Zoll sein.</translation>
    </message>
    <message>
        <source>They may be centimetres.</source>
        <translation>Es könnten Zentimeter sein.</translation>
    </message>
    <message>
        <source>&amp;Remember for lists with these headings</source>
        <translation>Für Listen mit diesen Überschriften &amp;merken</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Preview of the list</source>
        <translation>Vorschau der Liste</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Probleme und Hinweise</translation>
    </message>
    <message>
        <source>Choose a line to see its row</source>
        <translation>Wählen Sie einen Eintrag, um seine Zeile zu sehen</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Untick every row that has an error</source>
        <translation>Jede fehlerhafte Zeile abwählen</translation>
    </message>
    <message>
        <source>The next list with the same headings gets these columns and units</source>
        <translation>Die nächste Liste mit denselben Überschriften erhält diese Spalten und Einheiten</translation>
    </message>
    <message>
        <source>Take the list as it is shown</source>
        <translation>Die Liste wie angezeigt übernehmen</translation>
    </message>
    <message>
        <source>Import nothing</source>
        <translation>Nichts importieren</translation>
    </message>
    <message>
        <source>Further lines, marked in the table: %L1.</source>
        <translation>Weitere Einträge, in der Tabelle markiert: %L1.</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>Es wurden keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>&amp;Import and correct</source>
        <translation>&amp;Importieren und korrigieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Leave out rows with errors (%L1)</source>
        <translation>&amp;Fehlerzeilen auslassen (%L1)</translation>
    </message>
    <message>
        <source>This file holds several problems. Choose the one to open.</source>
        <translation>Diese Datei enthält mehrere Instanzen. Wählen Sie, welche geöffnet wird.</translation>
    </message>
    <message>
        <source>Above the column that tells the orders apart, choose “%1”.</source>
        <translation>Wählen Sie „%1“ über der Spalte, die die Aufträge unterscheidet.</translation>
    </message>
    <message>
        <source>No cargo could be read yet. Choose the heading row, or above each column what it holds.</source>
        <translation>Es konnte noch kein Ladegut gelesen werden. Wählen Sie die Kopfzeile oder über jeder Spalte, was sie enthält.</translation>
    </message>
    <message>
        <source>Some rows have errors. Check what each column holds, untick those rows, or import the list and correct the marked cells there.</source>
        <translation>Einige Zeilen haben Fehler. Prüfen Sie, was jede Spalte enthält, wählen Sie diese Zeilen ab oder importieren Sie die Liste und korrigieren Sie dort die markierten Zellen.</translation>
    </message>
    <message>
        <source>Check that the columns and units are understood. The first column shows how each row is read.</source>
        <translation>Prüfen Sie, ob Spalten und Einheiten richtig erkannt sind. Die erste Spalte zeigt, wie jede Zeile gelesen wird.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Zeilen: %L1</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Packstücke: %L1</translation>
    </message>
    <message>
        <source>Volume: %1</source>
        <translation>Volumen: %1</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Gewicht: %1</translation>
    </message>
    <message>
        <source>Container: %1</source>
        <translation>Container: %1</translation>
    </message>
    <message>
        <source>Cannot open %1</source>
        <translation>%1 lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>pasted text</source>
        <translation>eingefügter Text</translation>
    </message>
</context>
<context>
    <name>estiva::InsidePanel</name>
    <message>
        <source>Cut along the length</source>
        <translation>Schnitt in der Länge</translation>
    </message>
    <message>
        <source>Hide the cargo nearer the door than this</source>
        <translation>Das Ladegut von hier bis zur Tür ausblenden</translation>
    </message>
    <message>
        <source>Cut along the height</source>
        <translation>Schnitt in der Höhe</translation>
    </message>
    <message>
        <source>Hide the cargo above this</source>
        <translation>Das Ladegut oberhalb ausblenden</translation>
    </message>
    <message>
        <source>&amp;Hide item</source>
        <translation>A&amp;usblenden</translation>
    </message>
    <message>
        <source>Hide every box of the selected items</source>
        <translation>Alle Packstücke der ausgewählten Artikel ausblenden</translation>
    </message>
    <message>
        <source>&amp;Isolate item</source>
        <translation>&amp;Isolieren</translation>
    </message>
    <message>
        <source>Show only the boxes of the selected item</source>
        <translation>Nur die Packstücke des ausgewählten Artikels zeigen</translation>
    </message>
    <message>
        <source>Show a&amp;ll</source>
        <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
        <source>Undo the cuts, and show hidden items again</source>
        <translation>Die Schnitte aufheben und ausgeblendete Artikel wieder zeigen</translation>
    </message>
    <message>
        <source>La&amp;bels</source>
        <translation>&amp;Beschriftung</translation>
    </message>
    <message>
        <source>Write each box&apos;s name on it</source>
        <translation>Jedes Packstück mit seinem Namen beschriften</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>No cut</source>
        <translation>Kein Schnitt</translation>
    </message>
    <message>
        <source>Part of the cargo is hidden.</source>
        <translation>Ein Teil des Ladeguts ist ausgeblendet.</translation>
    </message>
</context>
<context>
    <name>estiva::Io</name>
    <message>
        <source>“%1” is no value for %2.</source>
        <translation>„%1“ ist kein Wert für %2.</translation>
    </message>
    <message>
        <source>This is a fault in Estiva, not in your input: %1</source>
        <translation>Dies ist ein Fehler in Estiva, nicht in Ihrer Eingabe: %1</translation>
    </message>
    <message>
        <source>The file ends here, and is cut short: %1 should follow.</source>
        <translation>Die Datei endet hier und ist unvollständig. Erwartet wird noch: %1.</translation>
    </message>
    <message>
        <source>Line %1 should have %2 numbers (%3), and has %4.</source>
        <translation>Zeile %1 sollte %2 Zahlen haben (%3), hat aber %4.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 ist keine ganze Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 is not a size above zero and within the limit.</source>
        <translation>%1 ist kein Maß über null und innerhalb der Grenze.</translation>
    </message>
    <message>
        <source>item %1 of %2</source>
        <translation>Artikel %1 von %2</translation>
    </message>
    <message>
        <source>width, height and length</source>
        <translation>Breite, Höhe und Länge</translation>
    </message>
    <message>
        <source>The file has more items than the %1 that its first line gives.</source>
        <translation>Die Datei hat mehr Artikel als die %1, die ihre erste Zeile nennt.</translation>
    </message>
    <message>
        <source>a number, three sides with a flag each, and a quantity</source>
        <translation>eine Nummer, drei Seiten mit je einem Kennzeichen und eine Anzahl</translation>
    </message>
    <message>
        <source>No side of this box may be vertical.</source>
        <translation>Keine Seite dieses Packstücks darf senkrecht stehen.</translation>
    </message>
    <message>
        <source>There is no problem %1: the file holds problems 1 to %2.</source>
        <translation>Es gibt keine Instanz %1: Die Datei enthält die Instanzen 1 bis %2.</translation>
    </message>
    <message>
        <source>more of problem %1</source>
        <translation>der Rest von Instanz %1</translation>
    </message>
    <message>
        <source>the container&apos;s length, width and height</source>
        <translation>Länge, Breite und Höhe des Containers</translation>
    </message>
    <message>
        <source>the number of box types</source>
        <translation>die Zahl der Packstücktypen</translation>
    </message>
    <message>
        <source>The first of %1 problems is read.</source>
        <translation>Die erste von %1 Instanzen wird gelesen.</translation>
    </message>
    <message>
        <source>%1 is neither a size such as 1200x800x1600 nor a preset: %2.</source>
        <translation>%1 ist weder ein Maß wie 1200x800x1600 noch eine Vorlage: %2.</translation>
    </message>
    <message>
        <source>%1 is not understood. After the size may come: %2.</source>
        <translation>%1 wird nicht verstanden. Nach den Maßen darf folgen: %2.</translation>
    </message>
    <message>
        <source>The weight names no unit, and the sizes are in inches or feet. Add lb or kg to the heading.</source>
        <translation>Das Gewicht hat keine Einheit, und die Maße sind in Zoll oder Fuß. Ergänzen Sie lb oder kg in der Überschrift.</translation>
    </message>
    <message>
        <source>This weight is not read. Call it max_weight if it is a limit, or tare if it is the weight when empty.</source>
        <translation>Dieses Gewicht wird nicht gelesen. Nennen Sie es max_weight, wenn es eine Grenze ist, oder tare, wenn es das Leergewicht ist.</translation>
    </message>
    <message>
        <source>This column is not read.</source>
        <translation>Diese Spalte wird nicht gelesen.</translation>
    </message>
    <message>
        <source>This file holds no equipment.</source>
        <translation>Diese Datei enthält keine Lademittel.</translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 ist zu groß.</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 ist weder yes noch no.</translation>
    </message>
    <message>
        <source>%1 is not a rotation: use fixed, upright or any.</source>
        <translation>%1 ist keine Drehregel: Verwenden Sie fixed, upright oder any.</translation>
    </message>
    <message>
        <source>%1 is not a colour: write it as #1f77b4.</source>
        <translation>%1 ist keine Farbe: Schreiben Sie sie wie #1f77b4.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Artikelnummer</translation>
    </message>
    <message>
        <source>All three sizes</source>
        <translation>Alle drei Maße</translation>
    </message>
    <message>
        <source>Unit of sizes</source>
        <translation>Maßeinheit</translation>
    </message>
    <message>
        <source>Weight of the row</source>
        <translation>Gewicht der Zeile</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Gewichtseinheit</translation>
    </message>
    <message>
        <source>Product units</source>
        <translation>Produkteinheiten</translation>
    </message>
    <message>
        <source>Units per carton</source>
        <translation>Einheiten je Karton</translation>
    </message>
    <message>
        <source>Volume (as a check)</source>
        <translation>Volumen (zur Kontrolle)</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Diese Seite oben</translation>
    </message>
    <message>
        <source>May be tipped</source>
        <translation>Kippbar</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Nicht stapelbar</translation>
    </message>
    <message>
        <source>Package numbers</source>
        <translation>Packstücknummern</translation>
    </message>
    <message>
        <source>Handling remarks</source>
        <translation>Handhabungshinweise</translation>
    </message>
    <message>
        <source>Must not be turned</source>
        <translation>Nicht drehbar</translation>
    </message>
    <message>
        <source>Most tiers, and no more weight</source>
        <translation>Max. Lagen, ohne weitere Auflast</translation>
    </message>
    <message>
        <source>Priority, 1 first</source>
        <translation>Priorität, 1 zuerst</translation>
    </message>
    <message>
        <source>Name of the stop</source>
        <translation>Name des Stopps</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Order (each is packed on its own)</source>
        <translation>Auftrag (jeder wird einzeln gepackt)</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Nothing was changed.</source>
        <translation>%1 kann nicht geschrieben werden: %2. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>This is a PDF. Ask for the list as .xlsx or CSV, or copy its table and paste it.</source>
        <translation>Dies ist ein PDF. Fordern Sie die Liste als .xlsx oder CSV an oder kopieren Sie die Tabelle und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>This is a web page or XML, as some programs export under the name .xls. Open it in Excel or LibreOffice and save it as .xlsx or CSV.</source>
        <translation>Dies ist eine Webseite oder XML, wie manche Programme es unter der Endung .xls exportieren. Öffnen Sie die Datei in Excel oder LibreOffice und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>A hidden sheet looks like a cargo list, and is read only if you choose it: %1.</source>
        <translation>Ein ausgeblendetes Blatt sieht wie eine Ladeliste aus und wird nur gelesen, wenn Sie es wählen: %1.</translation>
    </message>
    <message>
        <source>Only an OR-Library file holds several problems to choose from.</source>
        <translation>Nur eine OR-Library-Datei enthält mehrere Instanzen zur Auswahl.</translation>
    </message>
    <message>
        <source>the file is too large for the system&apos;s limit on file size</source>
        <translation>die Datei überschreitet die Größengrenze des Systems</translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation>auf dem Datenträger ist kein Platz mehr</translation>
    </message>
    <message>
        <source>your disk quota is used up</source>
        <translation>Ihr Speicherkontingent ist aufgebraucht</translation>
    </message>
    <message>
        <source>There is no column %1.</source>
        <translation>Es gibt keine Spalte %1.</translation>
    </message>
    <message>
        <source>Several columns are headed %1. Name one by its number, as in #3.</source>
        <translation>Mehrere Spalten heißen %1. Geben Sie eine mit ihrer Nummer an, etwa #3.</translation>
    </message>
    <message>
        <source>No column is headed %1. The headings are: %2.</source>
        <translation>Keine Spalte heißt %1. Die Überschriften sind: %2.</translation>
    </message>
    <message>
        <source>This column is ambiguous: column %1 (%2) may as well be the one for: %3.</source>
        <translation>Diese Spalte ist mehrdeutig: Auch Spalte %1 (%2) kommt infrage für: %3.</translation>
    </message>
    <message>
        <source>The volume column contradicts the unit of the sizes: they are read as %1, but the volumes show that they are in %2.</source>
        <translation>Die Volumenspalte widerspricht der Einheit der Maße: Sie werden als %1 gelesen, sind laut den Volumen aber in %2.</translation>
    </message>
    <message>
        <source>The volume is %1, but the sizes give %2 a piece.</source>
        <translation>Das Volumen ist %1, die Maße ergeben aber %2 je Stück.</translation>
    </message>
    <message>
        <source>Further rows whose volume does not match their sizes: %L1.</source>
        <translation>Weitere Zeilen, deren Volumen nicht zu den Maßen passt: %L1.</translation>
    </message>
    <message>
        <source>Some weights are merged over several rows, so all are read as weights of whole rows.</source>
        <translation>Einige Gewichte sind über mehrere Zeilen verbunden, daher werden alle als Gewichte ganzer Zeilen gelesen.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one piece or of the whole row.</source>
        <translation>Das Gewicht ist mehrdeutig: Es kann für ein Packstück oder die ganze Zeile gelten.</translation>
    </message>
    <message>
        <source>The other weights show that it is the weight of the row.</source>
        <translation>Die anderen Gewichte zeigen, dass es das Gewicht der Zeile ist.</translation>
    </message>
    <message>
        <source>The total row adds it up, so it is read as the weight of the row.</source>
        <translation>Die Summenzeile addiert es, daher wird es als Gewicht der Zeile gelesen.</translation>
    </message>
    <message>
        <source>One piece would be too heavy for its size, so it is read as the weight of the row.</source>
        <translation>Ein Packstück wäre für seine Größe zu schwer, daher wird es als Gewicht der Zeile gelesen.</translation>
    </message>
    <message>
        <source>The volume is of the row, so the weight is read that way too.</source>
        <translation>Das Volumen gilt für die Zeile, daher wird auch das Gewicht so gelesen.</translation>
    </message>
    <message>
        <source>It is read as the weight of one piece.</source>
        <translation>Es wird als Gewicht eines Packstücks gelesen.</translation>
    </message>
    <message>
        <source>The sizes name no unit and are read as %1, but they look like inches.</source>
        <translation>Die Maße haben keine Einheit und werden als %1 gelesen, sehen aber nach Zoll aus.</translation>
    </message>
    <message>
        <source>Sizes such as %1 are unlikely for cargo. Is the unit right?</source>
        <translation>Maße wie %1 sind für Ladegut unwahrscheinlich. Stimmt die Einheit?</translation>
    </message>
    <message>
        <source>It is read with a point as the decimal mark.</source>
        <translation>Der Punkt wird als Dezimalzeichen gelesen.</translation>
    </message>
    <message>
        <source>It is read with a comma as the decimal mark.</source>
        <translation>Das Komma wird als Dezimalzeichen gelesen.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its mark may be for decimals or for thousands.</source>
        <translation>%1 ist mehrdeutig: Das Zeichen kann Dezimalstellen oder Tausender trennen.</translation>
    </message>
    <message>
        <source>Reading stops here, after %L1 errors.</source>
        <translation>Das Lesen endet hier, nach %L1 Fehlern.</translation>
    </message>
    <message>
        <source>The quantity is missing and is taken as 1.</source>
        <translation>Die Anzahl fehlt und wird als 1 angenommen.</translation>
    </message>
    <message>
        <source>The units per carton must be above zero.</source>
        <translation>Die Einheiten je Karton müssen über null liegen.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Ladegut</translation>
    </message>
    <message>
        <source>Estiva does not know the unit in this heading.</source>
        <translation>Estiva kennt die Einheit in dieser Überschrift nicht.</translation>
    </message>
    <message>
        <source>The heading names more than one unit, so none is taken from it.</source>
        <translation>Die Überschrift nennt mehrere Einheiten, daher wird keine übernommen.</translation>
    </message>
    <message>
        <source>This row is hidden in the spreadsheet, and is read all the same. Rows like this: %L1.</source>
        <translation>Diese Zeile ist in der Tabelle ausgeblendet und wird trotzdem gelesen. Zeilen dieser Art: %L1.</translation>
    </message>
    <message>
        <source>The row has %1 cells and the heading %2. A name or number with %3 in it must be in quotes.</source>
        <translation>Die Zeile hat %1 Zellen, die Kopfzeile %2. Namen oder Zahlen, die %3 enthalten, müssen in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>The row has more cells than the others. Check that none has slipped.</source>
        <translation>Die Zeile hat mehr Zellen als die anderen. Prüfen Sie, ob eine verrutscht ist.</translation>
    </message>
    <message>
        <source>The file ends in the middle of this row. It may be cut short.</source>
        <translation>Die Datei endet mitten in dieser Zeile. Sie ist möglicherweise unvollständig.</translation>
    </message>
    <message>
        <source>The name seems to hold whole rows. Look for a stray quotation mark.</source>
        <translation>Der Name scheint ganze Zeilen zu enthalten. Suchen Sie nach einem überzähligen Anführungszeichen.</translation>
    </message>
    <message>
        <source>The volumes show that the sizes are in %1.</source>
        <translation>Die Volumen zeigen, dass die Maße in %1 sind.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation>Das Blatt ist leer.</translation>
    </message>
    <message>
        <source>Row %1 is empty, and cannot be the heading.</source>
        <translation>Zeile %1 ist leer und kann nicht die Kopfzeile sein.</translation>
    </message>
    <message>
        <source>The list is empty: there is no cargo below the heading.</source>
        <translation>Die Liste ist leer: Unter der Kopfzeile steht kein Ladegut.</translation>
    </message>
    <message>
        <source>The stops are unloaded in the order in which they first appear: %1.</source>
        <translation>Die Stopps werden in der Reihenfolge ihres ersten Auftretens entladen: %1.</translation>
    </message>
    <message>
        <source>Priority 1 is loaded first. In the list it becomes the highest number.</source>
        <translation>Priorität 1 wird zuerst geladen. In der Liste wird daraus die höchste Zahl.</translation>
    </message>
    <message>
        <source>A higher priority number is loaded first, so 1 comes after 2.</source>
        <translation>Eine höhere Prioritätszahl wird zuerst geladen, 1 kommt also nach 2.</translation>
    </message>
    <message>
        <source>If 1 means first, read the column as: %1.</source>
        <translation>Wenn 1 „zuerst“ bedeutet, lesen Sie die Spalte als: %1.</translation>
    </message>
    <message>
        <source>%1 is not understood, and is read as an empty cell.</source>
        <translation>%1 wird nicht verstanden und als leere Zelle gelesen.</translation>
    </message>
    <message>
        <source>Columns that are not read: %1.</source>
        <translation>Nicht gelesene Spalten: %1.</translation>
    </message>
    <message>
        <source>This looks like a weight, but is not understood, and is not read.</source>
        <translation>Dies sieht wie ein Gewicht aus, wird aber nicht verstanden und nicht gelesen.</translation>
    </message>
    <message>
        <source>No quantity column was found, so each row is one piece. Is this the quantity?</source>
        <translation>Es wurde keine Spalte für die Anzahl gefunden, daher ist jede Zeile ein Packstück. Ist dies die Anzahl?</translation>
    </message>
    <message>
        <source>No weight column was found. Is this the weight?</source>
        <translation>Es wurde keine Gewichtsspalte gefunden. Ist dies das Gewicht?</translation>
    </message>
    <message>
        <source>This column is hidden in the spreadsheet, and is read as no other gives: %1.</source>
        <translation>Diese Spalte ist in der Tabelle ausgeblendet und wird gelesen, da keine andere dies angibt: %1.</translation>
    </message>
    <message>
        <source>The sizes are too small for pallets, so they are read as those of what is on them.</source>
        <translation>Die Maße sind für Paletten zu klein und werden daher als Maße der Ware darauf gelesen.</translation>
    </message>
    <message>
        <source>Each numbered row is read as one package, and this quantity as what is inside.</source>
        <translation>Jede nummerierte Zeile wird als ein Packstück gelesen und diese Anzahl als sein Inhalt.</translation>
    </message>
    <message>
        <source>The packages are counted from their numbers: 11-20 is ten.</source>
        <translation>Die Packstücke werden nach ihren Nummern gezählt: 11-20 sind zehn.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous.</source>
        <translation>Die Anzahl ist mehrdeutig.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: the sizes may be of cartons or of pallets.</source>
        <translation>Die Anzahl ist mehrdeutig: Die Maße können für Kartons oder Paletten gelten.</translation>
    </message>
    <message>
        <source>This is read as how many there are, not as the number on the package.</source>
        <translation>Dies wird als Anzahl gelesen, nicht als Nummer auf dem Packstück.</translation>
    </message>
    <message>
        <source>This is read as product units, and divided by %1 to give the cartons.</source>
        <translation>Dies wird als Produkteinheiten gelesen und durch %1 geteilt, um die Kartons zu erhalten.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: it does not fill whole cartons.</source>
        <translation>Die Anzahl ist mehrdeutig: Sie ergibt keine vollen Kartons.</translation>
    </message>
    <message>
        <source>Rows like this: %L1.</source>
        <translation>Zeilen dieser Art: %L1.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of this cell: %1. Type the number again.</source>
        <translation>Die Tabellenkalkulation hat aus dieser Zelle ein Datum gemacht: %1. Geben Sie die Zahl erneut ein.</translation>
    </message>
    <message>
        <source>The formula %1 was saved without its value. Open the file in a spreadsheet program and save it again.</source>
        <translation>Die Formel %1 wurde ohne ihren Wert gespeichert. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Left out, as you chose.</source>
        <translation>Ausgelassen, wie von Ihnen gewählt.</translation>
    </message>
    <message>
        <source>Skipped as unused, with no sizes or weight: %1.</source>
        <translation>Als ungenutzt übersprungen, ohne Maße und Gewicht: %1.</translation>
    </message>
    <message>
        <source>An earlier package has this number and other sizes. Both are read.</source>
        <translation>Ein früheres Packstück hat diese Nummer und andere Maße. Beide werden gelesen.</translation>
    </message>
    <message>
        <source>Read as further contents of the package in row %1, which counts once.</source>
        <translation>Als weiterer Inhalt des Packstücks in Zeile %1 gelesen, das einmal zählt.</translation>
    </message>
    <message>
        <source>Skipped, above the heading: %1.</source>
        <translation>Übersprungen, über der Kopfzeile: %1.</translation>
    </message>
    <message>
        <source>Read as part of the heading.</source>
        <translation>Als Teil der Kopfzeile gelesen.</translation>
    </message>
    <message>
        <source>Skipped as a total, though it says %L1 and the rows above add up to %L2.</source>
        <translation>Als Summe übersprungen, obwohl dort %L1 steht und die Zeilen darüber %L2 ergeben.</translation>
    </message>
    <message>
        <source>Skipped: a total.</source>
        <translation>Übersprungen: eine Summe.</translation>
    </message>
    <message>
        <source>Skipped: its merged cells put it in the same cartons as the row above.</source>
        <translation>Übersprungen: Die verbundenen Zellen ordnen sie denselben Kartons zu wie die Zeile darüber.</translation>
    </message>
    <message>
        <source>Skipped, as its quantity is 0: %1.</source>
        <translation>Übersprungen, da die Anzahl 0 ist: %1.</translation>
    </message>
    <message>
        <source>This looks like a total, but has sizes of its own, and is read as cargo.</source>
        <translation>Dies sieht wie eine Summe aus, hat aber eigene Maße und wird als Ladegut gelesen.</translation>
    </message>
    <message>
        <source>Skipped: the heading again.</source>
        <translation>Übersprungen: erneut die Kopfzeile.</translation>
    </message>
    <message>
        <source>Another table starts here, with other headings. Its rows are read with the columns and units of the first; better give each table a file of its own.</source>
        <translation>Hier beginnt eine weitere Tabelle mit anderen Überschriften. Ihre Zeilen werden mit den Spalten und Einheiten der ersten gelesen; besser speichern Sie jede Tabelle in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>This row has no sizes and no count, and is read as further contents of the packages above.</source>
        <translation>Diese Zeile hat weder Maße noch Anzahl und wird als weiterer Inhalt der Packstücke darüber gelesen.</translation>
    </message>
    <message>
        <source>Skipped, as it has no sizes: %1.</source>
        <translation>Übersprungen, da ohne Maße: %1.</translation>
    </message>
    <message>
        <source>Two cells differ on a handling rule, and the stricter holds.</source>
        <translation>Zwei Zellen widersprechen sich bei einer Handhabungsregel; es gilt die strengere.</translation>
    </message>
    <message>
        <source>%1 is not understood, so the careful reading is taken: %2.</source>
        <translation>%1 wird nicht verstanden, daher gilt die vorsichtige Lesart: %2.</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers. The piece has no weight, so it carries only its own kind.</source>
        <translation>%1 wird als höchstens %2 Lagen gelesen. Das Packstück hat kein Gewicht und trägt daher nur die eigene Sorte.</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers: a piece carries no more than the weight of %3 like it, %4.</source>
        <translation>%1 wird als höchstens %2 Lagen gelesen: Ein Packstück trägt höchstens das Gewicht von %3 gleichen, %4.</translation>
    </message>
    <message>
        <source>This column is read as you chose, but its heading seems to say the opposite: %1.</source>
        <translation>Diese Spalte wird wie gewählt gelesen, ihre Überschrift scheint aber das Gegenteil zu sagen: %1.</translation>
    </message>
    <message>
        <source>This looks like a handling rule, but is not understood, and has no effect.</source>
        <translation>Dies sieht wie eine Handhabungsregel aus, wird aber nicht verstanden und bleibt ohne Wirkung.</translation>
    </message>
    <message>
        <source>The heading is only partly understood. It is read as: %1.</source>
        <translation>Die Überschrift wird nur teilweise verstanden. Sie wird gelesen als: %1.</translation>
    </message>
    <message>
        <source>The diameter %1 is not the length and the width, so the piece is read as a box.</source>
        <translation>Der Durchmesser %1 entspricht nicht Länge und Breite, daher wird das Packstück als Quader gelesen.</translation>
    </message>
    <message>
        <source>%1 is not a unit of length.</source>
        <translation>%1 ist keine Längeneinheit.</translation>
    </message>
    <message>
        <source>The length, width and height are missing.</source>
        <translation>Länge, Breite und Höhe fehlen.</translation>
    </message>
    <message>
        <source>%1 is not a length, a width and a height, as in 40x30x20.</source>
        <translation>%1 ist keine Angabe von Länge, Breite und Höhe wie 40x30x20.</translation>
    </message>
    <message>
        <source>It is not clear which side is which in %1.</source>
        <translation>In %1 ist unklar, welche Seite welche ist.</translation>
    </message>
    <message>
        <source>This size has no unit, while others have one. It is read as millimetres.</source>
        <translation>Dieses Maß hat keine Einheit, andere schon. Es wird in Millimetern gelesen.</translation>
    </message>
    <message>
        <source>No heading names the length, width and height. The columns of numbers are taken as length, width, height, quantity and weight, in that order.</source>
        <translation>Keine Überschrift nennt Länge, Breite und Höhe. Die Zahlenspalten gelten der Reihe nach als Länge, Breite, Höhe, Anzahl und Gewicht.</translation>
    </message>
    <message>
        <source>This is a size of the product, and the other sizes are of the carton.</source>
        <translation>Dies ist ein Maß des Produkts; die anderen Maße gelten für den Karton.</translation>
    </message>
    <message>
        <source>This does not look like an outer size, but the list has no other.</source>
        <translation>Dies sieht nicht wie ein Außenmaß aus, die Liste hat aber kein anderes.</translation>
    </message>
    <message>
        <source>These look like sizes, but may be part numbers. The list has no other sizes.</source>
        <translation>Dies sieht nach Maßen aus, es können aber Teilenummern sein. Die Liste hat keine anderen Maße.</translation>
    </message>
    <message>
        <source>No column was found for: %1. A cargo list needs sizes: a length, a width and a height, in three columns or in one as 40x30x20.</source>
        <translation>Keine Spalte gefunden für: %1. Eine Ladeliste braucht Maße: Länge, Breite und Höhe, in drei Spalten oder in einer wie 40x30x20.</translation>
    </message>
    <message>
        <source>The weights name no unit. As the sizes are in inches or feet, they are read as pounds (lb).</source>
        <translation>Die Gewichte haben keine Einheit. Da die Maße in Zoll oder Fuß sind, werden sie als Pfund (lb) gelesen.</translation>
    </message>
    <message>
        <source>%1 is not a unit of weight.</source>
        <translation>%1 ist keine Gewichtseinheit.</translation>
    </message>
    <message>
        <source>Each row of this package has the same weight, which is counted once.</source>
        <translation>Jede Zeile dieses Packstücks hat dasselbe Gewicht; es zählt einmal.</translation>
    </message>
    <message>
        <source>The weights in the rows of this package are added up.</source>
        <translation>Die Gewichte in den Zeilen dieses Packstücks werden addiert.</translation>
    </message>
    <message>
        <source>One weight is merged over several rows, and is shared among their pieces by volume.</source>
        <translation>Ein Gewicht ist über mehrere Zeilen verbunden und wird nach Volumen auf deren Packstücke verteilt.</translation>
    </message>
    <message>
        <source>The weight is missing and is taken as 0. Rows like this: %L1.</source>
        <translation>Das Gewicht fehlt und wird als 0 angenommen. Zeilen dieser Art: %L1.</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one product unit, and is read as that of a carton.</source>
        <translation>Das Gewicht ist mehrdeutig: Es kann für eine Produkteinheit gelten und wird als das eines Kartons gelesen.</translation>
    </message>
    <message>
        <source>The list has only a net weight, so the packaging is not counted.</source>
        <translation>Die Liste hat nur ein Nettogewicht, die Verpackung zählt also nicht mit.</translation>
    </message>
    <message>
        <source>Further errors: %L1</source>
        <translation>Weitere Fehler: %L1</translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation>Blatt %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>To settle it: %1</source>
        <translation>Zur Klärung: %1</translation>
    </message>
    <message>
        <source>A row that names no order is taken to belong to the order above it.</source>
        <translation>Eine Zeile ohne Auftrag wird dem Auftrag darüber zugeordnet.</translation>
    </message>
    <message>
        <source>Not packed yet.</source>
        <translation>Noch nicht gepackt.</translation>
    </message>
    <message>
        <source>Left out: %1 × %2. %3</source>
        <translation>Nicht geladen: %1 × %2. %3</translation>
    </message>
    <message>
        <source>The list has no item named %1.</source>
        <translation>Die Liste hat keinen Artikel namens %1.</translation>
    </message>
    <message>
        <source>The plan has pallets, and no pallet is given.</source>
        <translation>Der Plan enthält Paletten, es ist aber keine Palette angegeben.</translation>
    </message>
    <message>
        <source>Pallet %1 is in another place in row %2.</source>
        <translation>Palette %1 steht in Zeile %2 an anderer Stelle.</translation>
    </message>
    <message>
        <source>Bin %1 has another type in row %2.</source>
        <translation>Behälter %1 hat in Zeile %2 einen anderen Typ.</translation>
    </message>
    <message>
        <source>Bin %1 has step %2 twice.</source>
        <translation>Behälter %1 hat Schritt %2 doppelt.</translation>
    </message>
    <message>
        <source>There is no bin type named %1.</source>
        <translation>Es gibt keinen Behältertyp namens %1.</translation>
    </message>
    <message>
        <source>The plan has more than the limit of %L1 pieces.</source>
        <translation>Der Plan überschreitet die Grenze von %L1 Packstücken.</translation>
    </message>
    <message>
        <source>The column %1 is missing. A plan needs: %2.</source>
        <translation>Die Spalte %1 fehlt. Ein Plan braucht: %2.</translation>
    </message>
    <message>
        <source>Bins, steps and pallets count from 1.</source>
        <translation>Behälter, Schritte und Paletten zählen ab 1.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Lademittel</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Packstücke</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Bruttogewicht</translation>
    </message>
    <message>
        <source>Outer size of the load</source>
        <translation>Außenmaße der Ladung</translation>
    </message>
    <message>
        <source>Centre of gravity %1</source>
        <translation>Schwerpunkt %1</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Vorderachse</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Hinterachsen</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Lenkachse</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Antriebsachse</translation>
    </message>
    <message>
        <source>Securing advice</source>
        <translation>Sicherungshinweise</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>No plan can use fewer than</source>
        <translation>Kein Plan braucht weniger als</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Geladene Packstücke</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Nicht geladene Packstücke</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>This plan breaks loading rules</source>
        <translation>Dieser Plan verstößt gegen Laderegeln</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Behälter</translation>
    </message>
    <message>
        <source>Bin type</source>
        <translation>Behältertyp</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Placements</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Behälter</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Frachtpflichtiges Gewicht</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>Alle Aufträge</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Nicht geladen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>The file is damaged: the value of %1 is not valid.</source>
        <translation>Die Datei ist beschädigt: Der Wert von %1 ist ungültig.</translation>
    </message>
    <message>
        <source>The file is damaged: %1 is missing.</source>
        <translation>Die Datei ist beschädigt: %1 fehlt.</translation>
    </message>
    <message>
        <source>This file has a setting that this Estiva does not know: %1. If a newer Estiva saved it, please update to open it.</source>
        <translation>Diese Datei hat eine Einstellung, die diese Estiva-Version nicht kennt: %1. Falls eine neuere Version sie gespeichert hat, aktualisieren Sie bitte Estiva, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>This JSON file is not an Estiva project.</source>
        <translation>Diese JSON-Datei ist kein Estiva-Projekt.</translation>
    </message>
    <message>
        <source>This JSON file is not a list of equipment.</source>
        <translation>Diese JSON-Datei ist keine Liste von Lademitteln.</translation>
    </message>
    <message>
        <source>This file was saved by a newer Estiva (file version %1; this one reads up to version %2). Please update Estiva to open it.</source>
        <translation>Diese Datei wurde mit einer neueren Estiva-Version gespeichert (Dateiversion %1; diese liest bis Version %2). Bitte aktualisieren Sie Estiva, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>The file is damaged: its plan is for a list that cannot be packed. %1</source>
        <translation>Die Datei ist beschädigt: Ihr Plan gehört zu einer Liste, die sich nicht packen lässt. %1</translation>
    </message>
    <message>
        <source>The saved plan breaks a rule. %1</source>
        <translation>Der gespeicherte Plan verstößt gegen eine Regel. %1</translation>
    </message>
    <message>
        <source>The saved decisions of HV are damaged, and are left out. The plan itself is kept.</source>
        <translation>Die gespeicherten Entscheidungen von HV sind beschädigt und werden ausgelassen. Der Plan selbst bleibt erhalten.</translation>
    </message>
    <message>
        <source>This handling rule is applied to rows of cargo: %L1.</source>
        <translation>Zeilen mit Ladegut, für die diese Handhabungsregel gilt: %L1.</translation>
    </message>
    <message>
        <source>This line has several sizes. Give each a line of its own.</source>
        <translation>Diese Zeile hat mehrere Maßangaben. Geben Sie jeder eine eigene Zeile.</translation>
    </message>
    <message>
        <source>This line has a count or a weight but no three sizes, and is not read.</source>
        <translation>Diese Zeile hat eine Anzahl oder ein Gewicht, aber keine drei Maße, und wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The line does not say whether %1 is for each piece or for all. It is read as each.</source>
        <translation>Die Zeile sagt nicht, ob %1 je Packstück oder für alle gilt. Es wird je Packstück gelesen.</translation>
    </message>
    <message>
        <source>Running text has a limit of %L1 lines. Give a longer list as a table.</source>
        <translation>Fließtext ist auf %L1 Zeilen begrenzt. Geben Sie eine längere Liste als Tabelle an.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>There is not enough memory to read the file.</source>
        <translation>Der Speicher reicht nicht, um die Datei zu lesen.</translation>
    </message>
    <message>
        <source>A cell is longer than the limit of %L1 characters.</source>
        <translation>Eine Zelle überschreitet die Grenze von %L1 Zeichen.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %L1 columns.</source>
        <translation>Die Zeile überschreitet die Grenze von %L1 Spalten.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows. A file of many orders may have %L2.</source>
        <translation>Die Liste überschreitet die Grenze von %L1 Zeilen. Eine Datei mit vielen Aufträgen darf %L2 haben.</translation>
    </message>
    <message>
        <source>The table holds more than the limit of %L1 cells or %2 MB of text.</source>
        <translation>Die Tabelle überschreitet die Grenze von %L1 Zellen oder %2 MB Text.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>Die Arbeitsmappe überschreitet die Grenze von %1 Blättern.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Save it again as .xlsx.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig. Speichern Sie sie erneut als .xlsx.</translation>
    </message>
    <message>
        <source>The workbook has a password. Open it in Excel or LibreOffice and save it as .xlsx, without a password, or as CSV.</source>
        <translation>Die Arbeitsmappe hat ein Kennwort. Öffnen Sie sie in Excel oder LibreOffice und speichern Sie sie ohne Kennwort als .xlsx oder als CSV.</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>Die Datei ist tiefer als die erlaubten %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Verwenden Sie eines von: %1.</translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADING.</source>
        <translation>Schreiben Sie es als FIELD=HEADING.</translation>
    </message>
    <message>
        <source>Give the row&apos;s number, or 0 for a list without a heading.</source>
        <translation>Geben Sie die Nummer der Zeile an oder 0 für eine Liste ohne Kopfzeile.</translation>
    </message>
    <message>
        <source>Give the rows&apos; numbers, as in 7,9-12.</source>
        <translation>Geben Sie die Nummern der Zeilen an, etwa 7,9-12.</translation>
    </message>
    <message>
        <source>There is no such field. Use one of: %1.</source>
        <translation>Dieses Feld gibt es nicht. Verwenden Sie eines von: %1.</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1 ist keines von: %2.</translation>
    </message>
    <message>
        <source>%1 is not an obstacle: write X:Y:Z:LxWxH, as in 1000:0:0:900x250x300.</source>
        <translation>%1 ist kein Hindernis: Schreiben Sie X:Y:Z:LxWxH, etwa 1000:0:0:900x250x300.</translation>
    </message>
    <message>
        <source>%1 does not name two classes.</source>
        <translation>%1 nennt keine zwei Klassen.</translation>
    </message>
    <message>
        <source>%1 is not a limit: give a number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>%1 ist keine Grenze: Geben Sie eine Stückzahl oder ein Gewicht mit Einheit an, etwa 500 kg.</translation>
    </message>
    <message>
        <source>%1 is not a percentage.</source>
        <translation>%1 ist kein Prozentwert.</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Stopp %1</translation>
    </message>
    <message>
        <source>Stop %1: %2</source>
        <translation>Stopp %1: %2</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Die Arbeitsmappe kann nicht erstellt werden: %1</translation>
    </message>
    <message>
        <source>A number is needed.</source>
        <translation>Eine Zahl ist erforderlich.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet error, not a number.</source>
        <translation>%1 ist ein Fehlerwert der Tabelle, keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a length in mm, cm, m, in or ft.</source>
        <translation>%1 ist keine Länge in mm, cm, m, in oder ft.</translation>
    </message>
    <message>
        <source>%1 is not a weight in kg, g, t, lb or oz.</source>
        <translation>%1 ist kein Gewicht in kg, g, t, lb oder oz.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. The file may be cut short.</source>
        <translation>Hier wird ein Anführungszeichen geöffnet und nie geschlossen. Die Datei ist möglicherweise unvollständig.</translation>
    </message>
    <message>
        <source>The file does not name its encoding and is read as %1. Check the names.</source>
        <translation>Die Datei nennt ihre Kodierung nicht und wird als %1 gelesen. Prüfen Sie die Namen.</translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding. Check the names.</source>
        <translation>Die Datei mischt UTF-8 mit einer anderen Kodierung. Prüfen Sie die Namen.</translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding %1.</source>
        <translation>Die Datei kann in der Kodierung %1 nicht gelesen werden.</translation>
    </message>
    <message>
        <source>This is a binary file, not a list. Save the list as CSV or .xlsx.</source>
        <translation>Dies ist eine Binärdatei, keine Liste. Speichern Sie die Liste als CSV oder .xlsx.</translation>
    </message>
    <message>
        <source>The file holds more values than the largest project can.</source>
        <translation>Die Datei enthält mehr Werte, als das größte Projekt haben kann.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>Die Datei ist beschädigt oder unvollständig: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carton(s)</source>
        <translation>
            <numerusform>%Ln Karton</numerusform>
            <numerusform>%Ln Kartons</numerusform>
        </translation>
    </message>
    <message>
        <source>Carton %1</source>
        <translation>Karton %1</translation>
    </message>
    <message>
        <source>Cartons</source>
        <translation>Kartons</translation>
    </message>
    <message>
        <source>Fewest cartons possible</source>
        <translation>Kleinstmögliche Kartonzahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln pallet(s)</source>
        <translation>
            <numerusform>%Ln Palette</numerusform>
            <numerusform>%Ln Paletten</numerusform>
        </translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palette %1</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>Fewest pallets possible</source>
        <translation>Kleinstmögliche Palettenzahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln container(s)</source>
        <translation>
            <numerusform>%Ln Container</numerusform>
            <numerusform>%Ln Container</numerusform>
        </translation>
    </message>
    <message>
        <source>Container %1</source>
        <translation>Container %1</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Container</translation>
    </message>
    <message>
        <source>Fewest containers possible</source>
        <translation>Kleinstmögliche Containerzahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trailer(s)</source>
        <translation>
            <numerusform>%Ln Auflieger</numerusform>
            <numerusform>%Ln Auflieger</numerusform>
        </translation>
    </message>
    <message>
        <source>Trailer %1</source>
        <translation>Auflieger %1</translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation>Auflieger</translation>
    </message>
    <message>
        <source>Fewest trailers possible</source>
        <translation>Kleinstmögliche Aufliegerzahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln truck(s)</source>
        <translation>
            <numerusform>%Ln Lkw</numerusform>
            <numerusform>%Ln Lkw</numerusform>
        </translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation>Lkw %1</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>Lkw</translation>
    </message>
    <message>
        <source>Fewest trucks possible</source>
        <translation>Kleinstmögliche Lkw-Zahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln load(s)</source>
        <extracomment>A load is one container, trailer, pallet or carton with its cargo.</extracomment>
        <translation>
            <numerusform>%Ln Ladung</numerusform>
            <numerusform>%Ln Ladungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Ladung %1</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Ladungen</translation>
    </message>
    <message>
        <source>Fewest loads possible</source>
        <translation>Kleinstmögliche Ladungszahl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s)</source>
        <translation>
            <numerusform>%Ln Behälter</numerusform>
            <numerusform>%Ln Behälter</numerusform>
        </translation>
    </message>
    <message>
        <source>Bin %1</source>
        <translation>Behälter %1</translation>
    </message>
    <message>
        <source>Fewest bins possible</source>
        <translation>Kleinstmögliche Behälterzahl</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Fass</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>Only its own kind</source>
        <translation>Nur eigene Sorte</translation>
    </message>
    <message>
        <source>Any cargo</source>
        <translation>Jedes Ladegut</translation>
    </message>
    <message>
        <source>Only its own kind on top</source>
        <translation>Obenauf nur eigene Sorte</translation>
    </message>
    <message>
        <source>At most %L1 high</source>
        <translation>Max. %L1 übereinander</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Klasse %1</translation>
    </message>
    <message>
        <source>%1 never travels with %2.</source>
        <translation>%1 wird nie mit %2 zusammengeladen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Packstück</numerusform>
            <numerusform>%Ln Packstücke</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: at most %2 in one load.</source>
        <translation>%1: höchstens %2 in einer Ladung.</translation>
    </message>
    <message>
        <source>The group %1 (%2) is not kept together: it is spread over loads %3.</source>
        <translation>Die Gruppe %1 (%2) bleibt nicht zusammen: Sie ist auf die Ladungen %3 verteilt.</translation>
    </message>
    <message>
        <source>Groups are to stay together, but no row of the list has a group.</source>
        <translation>Gruppen sollen zusammenbleiben, aber keine Zeile der Liste hat eine Gruppe.</translation>
    </message>
    <message>
        <source>A rule names the class %1, but no row of the list has it.</source>
        <translation>Eine Regel nennt die Klasse %1, aber keine Zeile der Liste hat sie.</translation>
    </message>
    <message>
        <source>There is no equipment to pack into.</source>
        <translation>Es gibt kein Lademittel zum Beladen.</translation>
    </message>
    <message>
        <source>The cargo list is empty.</source>
        <translation>Die Ladeliste ist leer.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows.</source>
        <translation>Die Liste überschreitet die Grenze von %L1 Zeilen.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 pieces.</source>
        <translation>Die Liste überschreitet die Grenze von %L1 Packstücken.</translation>
    </message>
    <message>
        <source>The list weighs more than the limit of %1.</source>
        <translation>Die Liste überschreitet die Gewichtsgrenze von %1.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 muss größer als null sein.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The steering axle must be ahead of the kingpin and the drive axle, and the drive axle ahead of the rear axles.</source>
        <translation>Die Lenkachse muss vor Königszapfen und Antriebsachse liegen und die Antriebsachse vor den Hinterachsen.</translation>
    </message>
    <message>
        <source>The front axle must be ahead of the rear axle.</source>
        <translation>Die Vorderachse muss vor der Hinterachse liegen.</translation>
    </message>
    <message>
        <source>An axle of the tractor is over its limit with no trailer.</source>
        <translation>Eine Achse der Zugmaschine ist schon ohne Auflieger überlastet.</translation>
    </message>
    <message>
        <source>None of the equipment takes it: it is too large for the space or the door, or too heavy.</source>
        <translation>Kein Lademittel nimmt es auf: Es ist zu groß für den Laderaum oder die Tür oder zu schwer.</translation>
    </message>
    <message>
        <source>A drum stands upright, so its length and its width must both be its diameter.</source>
        <translation>Ein Fass steht aufrecht, daher müssen Länge und Breite beide seinem Durchmesser entsprechen.</translation>
    </message>
    <message>
        <source>An obstacle must lie inside the cargo space, and a pallet can have none.</source>
        <translation>Ein Hindernis muss im Laderaum liegen, und eine Palette kann keines haben.</translation>
    </message>
    <message>
        <source>A class cannot be kept apart from itself.</source>
        <translation>Eine Klasse kann nicht von sich selbst getrennt werden.</translation>
    </message>
    <message>
        <source>There are more than the limit of %L1 obstacles.</source>
        <translation>Die Grenze von %L1 Hindernissen ist überschritten.</translation>
    </message>
    <message>
        <source>The quantity is over the limit of %L1 pieces.</source>
        <translation>Die Anzahl überschreitet die Grenze von %L1 Packstücken.</translation>
    </message>
    <message>
        <source>The support must not be over 100%.</source>
        <translation>Die Auflage darf nicht über 100% liegen.</translation>
    </message>
    <message>
        <source>%1 must not be over 100%.</source>
        <translation>%1 darf nicht über 100% liegen.</translation>
    </message>
    <message>
        <source>The pallet: %1</source>
        <translation>Die Palette: %1</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Equipment %1</source>
        <translation>Lademittel %1</translation>
    </message>
    <message>
        <source>Too tall: it is %1, and %2 is %3 inside.</source>
        <translation>Zu hoch: Es misst %1, und %2 misst innen %3.</translation>
    </message>
    <message>
        <source>Too long: it is %1, and %2 is %3 inside.</source>
        <translation>Zu lang: Es misst %1, und %2 misst innen %3.</translation>
    </message>
    <message>
        <source>Too large: it is %1, and %2 is %3 inside.</source>
        <translation>Zu groß: Es misst %1, und %2 misst innen %3.</translation>
    </message>
    <message>
        <source>It would fit inside if it could be turned any way.</source>
        <translation>Es würde hineinpassen, wenn es beliebig gedreht werden dürfte.</translation>
    </message>
    <message>
        <source>Too large for the equipment</source>
        <translation>Zu groß für das Lademittel</translation>
    </message>
    <message>
        <source>Will not pass the door</source>
        <translation>Passt nicht durch die Tür</translation>
    </message>
    <message>
        <source>Too heavy</source>
        <translation>Zu schwer</translation>
    </message>
    <message>
        <source>Hangs too far over the pallet&apos;s edge</source>
        <translation>Ragt zu weit über den Palettenrand</translation>
    </message>
    <message>
        <source>No room left</source>
        <translation>Kein Platz mehr</translation>
    </message>
    <message>
        <source>Packing stopped before its turn</source>
        <translation>Das Packen wurde vorher gestoppt</translation>
    </message>
    <message>
        <source>Would overload an axle</source>
        <translation>Würde eine Achse überlasten</translation>
    </message>
    <message>
        <source>An obstacle is in its way</source>
        <translation>Ein Hindernis ist im Weg</translation>
    </message>
    <message>
        <source>Over the limit of its class</source>
        <translation>Über der Grenze seiner Klasse</translation>
    </message>
    <message>
        <source>No room with its group</source>
        <translation>Kein Platz bei seiner Gruppe</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Zurückgestellt</translation>
    </message>
    <message>
        <source>Will not pass the door: it is %1, and the door of %2 is %3 wide and %4 high.</source>
        <translation>Passt nicht durch die Tür: Es misst %1, und die Tür von %2 ist %3 breit und %4 hoch.</translation>
    </message>
    <message>
        <source>Too heavy: one piece weighs %1, and %2 carries %3.</source>
        <translation>Zu schwer: Ein Packstück wiegt %1, und %2 trägt %3.</translation>
    </message>
    <message>
        <source>No room left: the pallets or the equipment that may be used are full.</source>
        <translation>Kein Platz mehr: Die verfügbaren Paletten oder Lademittel sind voll.</translation>
    </message>
    <message>
        <source>No room left: all the equipment that may be used is full.</source>
        <translation>Kein Platz mehr: Alle verfügbaren Lademittel sind voll.</translation>
    </message>
    <message>
        <source>Would overload an axle: one piece weighs %1, and no place was found for it that keeps the axle limits.</source>
        <translation>Würde eine Achse überlasten: Ein Packstück wiegt %1, und es fand sich kein Platz, der die zulässigen Achslasten einhält.</translation>
    </message>
    <message>
        <source>An obstacle is in its way: it is %1, and finds no place beside the obstacles, or no way past them.</source>
        <translation>Ein Hindernis ist im Weg: Das Packstück misst %1 und findet keinen Platz neben den Hindernissen oder keinen Weg daran vorbei.</translation>
    </message>
    <message>
        <source>Over the limit of its class: one piece is already more than the limit for %1.</source>
        <translation>Über der Grenze seiner Klasse: Schon ein Packstück überschreitet die Grenze für %1.</translation>
    </message>
    <message>
        <source>No room with its group: %1 is kept together, and no place was found beside the rest of it.</source>
        <translation>Kein Platz bei seiner Gruppe: %1 bleibt zusammen, und beim Rest der Gruppe fand sich kein Platz.</translation>
    </message>
    <message>
        <source>Most cargo possible</source>
        <translation>Größtmögliche Zuladung</translation>
    </message>
    <message>
        <source>Lowest cost possible</source>
        <translation>Geringstmögliche Kosten</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Keine Einheit</translation>
    </message>
    <message>
        <source>20 ft container</source>
        <translation>20-Fuß-Container</translation>
    </message>
    <message>
        <source>40 ft container</source>
        <translation>40-Fuß-Container</translation>
    </message>
    <message>
        <source>40 ft high cube</source>
        <translation>40-Fuß-High-Cube</translation>
    </message>
    <message>
        <source>45 ft high cube</source>
        <translation>45-Fuß-High-Cube</translation>
    </message>
    <message>
        <source>13.6 m trailer</source>
        <translation>13,6-m-Auflieger</translation>
    </message>
    <message>
        <source>53 ft trailer</source>
        <translation>53-Fuß-Auflieger</translation>
    </message>
    <message>
        <source>Euro pallet</source>
        <translation>Europalette</translation>
    </message>
    <message>
        <source>48 × 40 in pallet</source>
        <translation>Palette 48 × 40 Zoll</translation>
    </message>
    <message>
        <source>45 ft pallet-wide container</source>
        <translation>45-Fuß-Container, palettenbreit</translation>
    </message>
    <message>
        <source>20 ft reefer</source>
        <translation>20-Fuß-Kühlcontainer</translation>
    </message>
    <message>
        <source>40 ft reefer</source>
        <translation>40-Fuß-Kühlcontainer</translation>
    </message>
    <message>
        <source>7.45 m swap body</source>
        <translation>7,45-m-Wechselbrücke</translation>
    </message>
    <message>
        <source>Mega trailer</source>
        <translation>Mega-Auflieger</translation>
    </message>
    <message>
        <source>48 ft trailer</source>
        <translation>48-Fuß-Auflieger</translation>
    </message>
    <message>
        <source>7.5 t truck</source>
        <translation>7,5-t-Lkw</translation>
    </message>
    <message>
        <source>26 ft box truck</source>
        <translation>26-Fuß-Koffer-Lkw</translation>
    </message>
    <message>
        <source>Panel van</source>
        <translation>Kastenwagen</translation>
    </message>
    <message>
        <source>1200 × 1000 mm pallet</source>
        <translation>Palette 1200 × 1000 mm</translation>
    </message>
    <message>
        <source>1100 × 1100 mm pallet</source>
        <translation>Palette 1100 × 1100 mm</translation>
    </message>
    <message>
        <source>Roll cage</source>
        <translation>Rollbehälter</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Best</translation>
    </message>
    <message>
        <source>Do not turn</source>
        <translation>Nicht drehen</translation>
    </message>
    <message>
        <source>Keep upright</source>
        <translation>Aufrecht</translation>
    </message>
    <message>
        <source>Any side up</source>
        <translation>Jede Seite oben</translation>
    </message>
    <message>
        <source>Upright or on its side</source>
        <translation>Aufrecht oder auf der Seite</translation>
    </message>
    <message>
        <source>Upright or on its end</source>
        <translation>Aufrecht oder auf der Stirnseite</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>by air</source>
        <translation>per Luft</translation>
    </message>
    <message>
        <source>by courier</source>
        <translation>per Kurier</translation>
    </message>
    <message>
        <source>by road</source>
        <translation>per Straße</translation>
    </message>
    <message>
        <source>by sea</source>
        <translation>per See</translation>
    </message>
    <message>
        <source>Linear feet</source>
        <translation>Ladelänge in Fuß</translation>
    </message>
    <message>
        <source>Loading metres</source>
        <translation>Lademeter</translation>
    </message>
    <message>
        <source>Chargeable %1</source>
        <translation>Frachtpflichtig %1</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, %3 up</source>
        <translation>%1 von der Stirnwand, %2 von links, in %3 Höhe</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, on the floor</source>
        <translation>%1 von der Stirnwand, %2 von links, auf dem Boden</translation>
    </message>
    <message>
        <source>item %1</source>
        <translation>Artikel %1</translation>
    </message>
    <message>
        <source>%L1 more pieces</source>
        <translation>%L1 weitere Packstücke</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Could tip over unless it is secured</source>
        <translation>Könnte ohne Sicherung kippen</translation>
    </message>
    <message>
        <source>Could slide off unless it is secured</source>
        <translation>Könnte ohne Sicherung abrutschen</translation>
    </message>
    <message>
        <source>Secure %1 against tipping over: %2.</source>
        <translation>Sichern Sie %1 gegen Kippen: %2.</translation>
    </message>
    <message>
        <source>Secure %1 against sliding off: %2.</source>
        <translation>Sichern Sie %1 gegen Abrutschen: %2.</translation>
    </message>
    <message>
        <source>Secure %1 against falling: %2.</source>
        <translation>Sichern Sie %1 gegen Herabfallen: %2.</translation>
    </message>
    <message>
        <source>Fill or brace a gap of %1 at %2.</source>
        <translation>Eine Lücke von %1 ausfüllen oder absteifen: %2.</translation>
    </message>
    <message>
        <source>Fill or brace %1 gaps, each of %2: %3.</source>
        <translation>%1 Lücken von je %2 ausfüllen oder absteifen: %3.</translation>
    </message>
    <message>
        <source>Fill or brace %1 smaller gaps too: %2.</source>
        <translation>Auch %1 kleinere Lücken ausfüllen oder absteifen: %2.</translation>
    </message>
    <message>
        <source>Put a net or bars behind the load, from wall to wall: %1 from the front wall, %2 high.</source>
        <translation>Setzen Sie hinter die Ladung ein Netz oder Sperrstangen, von Wand zu Wand: %1 von der Stirnwand, %2 hoch.</translation>
    </message>
    <message>
        <source>This is advice, not a lashing calculation. Left is as seen from the door.</source>
        <translation>Dies sind Hinweise, keine Zurrberechnung. Links gilt von der Tür aus gesehen.</translation>
    </message>
    <message>
        <source>%1 (step %2)</source>
        <translation>%1 (Schritt %2)</translation>
    </message>
    <message>
        <source>A piece</source>
        <translation>Ein Packstück</translation>
    </message>
    <message>
        <source>Pieces of %1 are missing: the plan accounts for %2 of %3.</source>
        <translation>Packstücke von %1 fehlen: Der Plan erfasst %2 von %3.</translation>
    </message>
    <message>
        <source>The plan has too many pieces of %1: %2, and the list has %3.</source>
        <translation>Der Plan hat zu viele Packstücke von %1: %2, die Liste hat %3.</translation>
    </message>
    <message>
        <source>The plan leaves out something that is not on the list.</source>
        <translation>Der Plan lässt etwas aus, das nicht auf der Liste steht.</translation>
    </message>
    <message>
        <source>%1 is left out as too large or heavy, though it fits by itself.</source>
        <translation>%1 wird als zu groß oder zu schwer ausgelassen, obwohl es allein passt.</translation>
    </message>
    <message>
        <source>The plan has too many loads: %1, and the limit is %2.</source>
        <translation>Der Plan hat zu viele Ladungen: %1, die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The plan uses too many of %1: %2, and the limit is %3.</source>
        <translation>Der Plan nutzt zu viele vom Typ %1: %2, die Grenze ist %3.</translation>
    </message>
    <message>
        <source>Its equipment is not among those on offer.</source>
        <translation>Das Lademittel gehört nicht zu den angebotenen.</translation>
    </message>
    <message>
        <source>The cargo weighs %1, over the payload of %2.</source>
        <translation>Das Ladegut wiegt %1, mehr als die Nutzlast von %2.</translation>
    </message>
    <message>
        <source>The piece is not on the list.</source>
        <translation>Das Packstück steht nicht auf der Liste.</translation>
    </message>
    <message>
        <source>%1 does not have the size that the list gives it.</source>
        <translation>%1 hat nicht die Maße aus der Liste.</translation>
    </message>
    <message>
        <source>%1 is turned in a way that its rotation rule does not allow.</source>
        <translation>%1 ist so gedreht, wie es seine Drehregel nicht erlaubt.</translation>
    </message>
    <message>
        <source>%1 reaches outside the load space.</source>
        <translation>%1 ragt aus dem Laderaum.</translation>
    </message>
    <message>
        <source>%1 does not pass the door as it is turned.</source>
        <translation>%1 passt so gedreht nicht durch die Tür.</translation>
    </message>
    <message>
        <source>%1 must stand on the floor.</source>
        <translation>%1 muss auf dem Boden stehen.</translation>
    </message>
    <message>
        <source>%1 has support under %2 of its base, and needs %3.</source>
        <translation>%1 liegt mit %2 seiner Grundfläche auf, nötig sind %3.</translation>
    </message>
    <message>
        <source>%1 would tip: its centre is not over its support.</source>
        <translation>%1 würde kippen: Seine Mitte liegt nicht über der Auflage.</translation>
    </message>
    <message>
        <source>%1 carries a load of %2, over its limit of %3.</source>
        <translation>%1 trägt eine Auflast von %2, mehr als die zulässigen %3.</translation>
    </message>
    <message>
        <source>%1 overlaps %2.</source>
        <translation>%1 überschneidet sich mit %2.</translation>
    </message>
    <message>
        <source>%1 is %3 from %2, and the gap must be %4.</source>
        <translation>%1 ist %3 von %2 entfernt, der Abstand muss %4 betragen.</translation>
    </message>
    <message>
        <source>%1 is not stackable, but %2 rests on it.</source>
        <translation>%1 ist nicht stapelbar, aber %2 steht darauf.</translation>
    </message>
    <message>
        <source>%1 is under %2, which is for a later stop.</source>
        <translation>%1 steht unter %2, das für einen späteren Stopp bestimmt ist.</translation>
    </message>
    <message>
        <source>%1 is kept from the open side by %2, which is for a later stop.</source>
        <translation>%1 wird zur offenen Seite hin von %2 blockiert, das für einen späteren Stopp bestimmt ist.</translation>
    </message>
    <message>
        <source>%1 is kept from the door by %2, which is for a later stop.</source>
        <translation>%1 wird zur Tür hin von %2 blockiert, das für einen späteren Stopp bestimmt ist.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already above it.</source>
        <translation>%1 lässt sich in dieser Reihenfolge nicht laden: %2 steht schon darüber.</translation>
    </message>
    <message>
        <source>The plan uses too many pallets: %1, and there are %2.</source>
        <translation>Der Plan nutzt zu viele Paletten: %1, vorhanden sind %2.</translation>
    </message>
    <message>
        <source>%1 is on a pallet that is not the one given.</source>
        <translation>%1 steht auf einer anderen als der angegebenen Palette.</translation>
    </message>
    <message>
        <source>%1 reaches outside its pallet&apos;s load space.</source>
        <translation>%1 ragt aus dem Laderaum seiner Palette.</translation>
    </message>
    <message>
        <source>%1 carries %2, over its payload of %3.</source>
        <translation>%1 trägt %2, mehr als die Nutzlast von %3.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is for another stop.</source>
        <translation>%1 teilt eine Palette mit %2, das für einen anderen Stopp bestimmt ist.</translation>
    </message>
    <message>
        <source>%1 has no level top, but %2 rests on it.</source>
        <translation>%1 ist oben nicht eben, aber %2 steht darauf.</translation>
    </message>
    <message>
        <source>%1 runs into an obstacle.</source>
        <translation>%1 stößt in ein Hindernis.</translation>
    </message>
    <message>
        <source>%1 rests on an obstacle that bears nothing.</source>
        <translation>%1 steht auf einem nicht tragenden Hindernis.</translation>
    </message>
    <message>
        <source>%1 cannot be brought past the obstacles as it is turned.</source>
        <translation>%1 kommt so gedreht nicht an den Hindernissen vorbei.</translation>
    </message>
    <message>
        <source>%1 carries only its own kind, but %2 rests on it.</source>
        <translation>%1 trägt nur die eigene Sorte, aber %2 steht darauf.</translation>
    </message>
    <message>
        <source>%1 is stacked %2 high, and its limit is %3.</source>
        <translation>%1 ist in %2 Lagen gestapelt, die Grenze ist %3.</translation>
    </message>
    <message>
        <source>%1 must not travel with %2: the classes %3 and %4 are kept apart.</source>
        <translation>%1 darf nicht mit %2 zusammengeladen werden: Die Klassen %3 und %4 werden getrennt.</translation>
    </message>
    <message>
        <source>%1 takes the class %2 over its limit: the load has %3, and may have %4.</source>
        <translation>Mit %1 überschreitet die Klasse %2 ihre Grenze: Die Ladung hat %3 und darf %4 haben.</translation>
    </message>
    <message>
        <source>%1 is parted from its group %2, which is kept together: it is in %3 loads, and needs only %4.</source>
        <translation>%1 ist von seiner Gruppe %2 getrennt, die zusammenbleiben soll: Sie liegt in %3 Ladungen und braucht nur %4.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is of another group or class.</source>
        <translation>%1 teilt eine Palette mit %2, das zu einer anderen Gruppe oder Klasse gehört.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the open side.</source>
        <translation>%1 lässt sich in dieser Reihenfolge nicht laden: %2 steht schon zwischen ihm und der offenen Seite.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the door.</source>
        <translation>%1 lässt sich in dieser Reihenfolge nicht laden: %2 steht schon zwischen ihm und der Tür.</translation>
    </message>
    <message>
        <source>Bin %1: %2</source>
        <translation>Behälter %1: %2</translation>
    </message>
    <message>
        <source>it would reach outside the load space</source>
        <translation>es würde aus dem Laderaum ragen</translation>
    </message>
    <message>
        <source>it would not pass the door</source>
        <translation>es würde nicht durch die Tür passen</translation>
    </message>
    <message>
        <source>it must stand on the floor</source>
        <translation>es muss auf dem Boden stehen</translation>
    </message>
    <message>
        <source>the cargo would be over the payload</source>
        <translation>das Ladegut würde die Nutzlast überschreiten</translation>
    </message>
    <message>
        <source>another box is in the way</source>
        <translation>ein anderes Packstück ist im Weg</translation>
    </message>
    <message>
        <source>it would not have enough support</source>
        <translation>es hätte zu wenig Auflage</translation>
    </message>
    <message>
        <source>a box that is not stackable would have one on top</source>
        <translation>auf einem nicht stapelbaren Packstück stünde ein anderes</translation>
    </message>
    <message>
        <source>a box would carry more than it may</source>
        <translation>ein Packstück würde mehr tragen als erlaubt</translation>
    </message>
    <message>
        <source>cargo for an earlier stop would be blocked</source>
        <translation>Ladegut für einen früheren Stopp wäre blockiert</translation>
    </message>
    <message>
        <source>the boxes could not be loaded in any order</source>
        <translation>die Packstücke ließen sich in keiner Reihenfolge laden</translation>
    </message>
    <message>
        <source>an obstacle is in the way</source>
        <translation>ein Hindernis ist im Weg</translation>
    </message>
    <message>
        <source>it would not get past the obstacles</source>
        <translation>es käme nicht an den Hindernissen vorbei</translation>
    </message>
    <message>
        <source>a piece that carries only its own kind would have another on top</source>
        <translation>auf einem Packstück, das nur die eigene Sorte trägt, stünde eine andere</translation>
    </message>
    <message>
        <source>its stack would have too many tiers</source>
        <translation>sein Stapel hätte zu viele Lagen</translation>
    </message>
    <message>
        <source>its class is kept apart from one that is on board</source>
        <translation>seine Klasse wird von einer schon geladenen getrennt</translation>
    </message>
    <message>
        <source>its class would be over its limit</source>
        <translation>seine Klasse wäre über ihrer Grenze</translation>
    </message>
    <message>
        <source>it fits</source>
        <translation>es passt</translation>
    </message>
    <message>
        <source>%1, step %2: %3</source>
        <translation>%1, Schritt %2: %3</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length ahead of the middle; it should be within %2.</source>
        <translation>Der Schwerpunkt liegt um %1 der Länge vor der Mitte; es sollten höchstens %2 sein.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length behind the middle; it should be within %2.</source>
        <translation>Der Schwerpunkt liegt um %1 der Länge hinter der Mitte; es sollten höchstens %2 sein.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the width to one side; it should be within %2.</source>
        <translation>Der Schwerpunkt liegt um %1 der Breite seitlich der Mitte; es sollten höchstens %2 sein.</translation>
    </message>
    <message>
        <source>The front axle or kingpin carries %1, over its limit of %2.</source>
        <translation>Die Vorderachse oder der Königszapfen trägt %1, mehr als die zulässigen %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s steering axle carries %1, over its limit of %2.</source>
        <translation>Die Lenkachse der Zugmaschine trägt %1, mehr als die zulässigen %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1, over its limit of %2.</source>
        <translation>Die Antriebsachse der Zugmaschine trägt %1, mehr als die zulässigen %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1 of the whole weight, and needs %2 for grip.</source>
        <translation>Die Antriebsachse der Zugmaschine trägt %1 des Gesamtgewichts und braucht %2 für die Traktion.</translation>
    </message>
    <message>
        <source>It would tip over if tilted by %1°: its centre of gravity is too high or too near an edge.</source>
        <translation>Die Ladung würde bei %1° Neigung kippen: Ihr Schwerpunkt liegt zu hoch oder zu nah an einer Kante.</translation>
    </message>
    <message>
        <source>The rear axles carry %1, over their limit of %2.</source>
        <translation>Die Hinterachsen tragen %1, mehr als die zulässigen %2.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation>Es gibt kein Blatt %1. Die Blätter sind: %2.</translation>
    </message>
    <message>
        <source>Every sheet is hidden. The first is %1.</source>
        <translation>Alle Blätter sind ausgeblendet. Das erste ist %1.</translation>
    </message>
    <message>
        <source>Several sheets look like cargo lists: %1. Only the first is read.</source>
        <translation>Mehrere Blätter sehen wie Ladelisten aus: %1. Nur das erste wird gelesen.</translation>
    </message>
    <message>
        <source>The file has no worksheet. Save the list as .xlsx or CSV.</source>
        <translation>Die Datei hat kein Tabellenblatt. Speichern Sie die Liste als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>A temporary copy of the workbook could not be written: %1</source>
        <translation>Eine temporäre Kopie der Arbeitsmappe konnte nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
        <translation>Dies ist keine .xlsx-Arbeitsmappe. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The workbook unzips to more than the limit of %1 MB.</source>
        <translation>Die Arbeitsmappe überschreitet entpackt die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>noun</source>
        <extracomment>Never shown. Begin it with a capital if nouns keep theirs within a sentence.</extracomment>
        <translation>Nomen</translation>
    </message>
</context>
<context>
    <name>estiva::JobRunner</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>estiva::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weiterer</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::LoadPlanDialog</name>
    <message>
        <source>Load plan</source>
        <translation>Ladeplan</translation>
    </message>
    <message>
        <source>Pages of the load plan</source>
        <translation>Seiten des Ladeplans</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>Das Format der Seiten</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Loading s&amp;teps</source>
        <translation>&amp;Ladeschritte</translation>
    </message>
    <message>
        <source>Loading steps</source>
        <translation>Ladeschritte</translation>
    </message>
    <message>
        <source>Follow each load with its walls or layers, a picture for each</source>
        <translation>Nach jeder Ladung ihre Wände oder Lagen zeigen, mit je einem Bild</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>Zu einer Seite gehen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>How much of a page shows</source>
        <translation>Wie viel von einer Seite zu sehen ist</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Seitenbreite</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Ganze Seite</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>&amp;Papier:</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>S&amp;eite:</translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation>&amp;Zoom:</translation>
    </message>
    <message>
        <source>Close without saving or printing</source>
        <translation>Schließen, ohne zu speichern oder zu drucken</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>PDF speichern</translation>
    </message>
    <message>
        <source>Save these pages as a PDF file</source>
        <translation>Diese Seiten als PDF-Datei speichern</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Choose a printer and the pages to print</source>
        <translation>Drucker und zu druckende Seiten wählen</translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation>Seiten werden aufgebaut</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Seiten werden aufgebaut…</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> von %L1</translation>
    </message>
</context>
<context>
    <name>estiva::MainWindow</name>
    <message>
        <source>Main toolbar</source>
        <translation>Hauptwerkzeugleiste</translation>
    </message>
    <message>
        <source>Estiva closes when this is done.</source>
        <translation>Estiva wird danach beendet.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Drop one file at a time. To join lists, use “Add items from a file” in the File menu.</source>
        <translation>Ziehen Sie nur eine Datei auf einmal hierher. Um Listen zu verbinden, nutzen Sie „Artikel aus Datei hinzufügen“ im Menü „Datei“.</translation>
    </message>
</context>
<context>
    <name>estiva::ObstacleEditor</name>
    <message>
        <source>Picture of the equipment</source>
        <translation>Bild des Lademittels</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>From
front</source>
        <translation>Von
vorn</translation>
    </message>
    <message>
        <source>From
left</source>
        <translation>Von
links</translation>
    </message>
    <message>
        <source>From
floor</source>
        <translation>Vom
Boden</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Bears
cargo</source>
        <translation>Trägt
Ladegut</translation>
    </message>
    <message>
        <source>Add an obstacle</source>
        <translation>Hindernis hinzufügen</translation>
    </message>
    <message>
        <source>Wheel arches</source>
        <translation>Radkästen</translation>
    </message>
    <message>
        <source>Refrigeration unit</source>
        <translation>Kühlaggregat</translation>
    </message>
    <message>
        <source>Gooseneck step</source>
        <translation>Schwanenhalsstufe</translation>
    </message>
    <message>
        <source>Door header</source>
        <translation>Türsturz</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>estiva::Opener</name>
    <message>
        <source>Checking the plan…</source>
        <translation>Plan wird geprüft…</translation>
    </message>
    <message>
        <source>The project was not opened</source>
        <translation>Das Projekt wurde nicht geöffnet</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Estiva closed before “%1” was saved. There is a copy from %2.</source>
        <translation>Estiva wurde beendet, bevor „%1“ gespeichert war. Es gibt eine Kopie (Stand: %2).</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;next time</source>
        <translation>&amp;Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy some rows in a spreadsheet first.</source>
        <translation>Die Zwischenablage enthält keinen Text. Kopieren Sie zuerst Zeilen in einer Tabelle.</translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message>
        <source>This file holds orders that are each packed on their own. Open it instead.</source>
        <translation>Diese Datei enthält Aufträge, die einzeln gepackt werden. Öffnen Sie sie stattdessen.</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln item(s)</source>
        <translation>
            <numerusform>%Ln Artikel hinzufügen</numerusform>
            <numerusform>%Ln Artikel hinzufügen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln item(s).</source>
        <translation>
            <numerusform>%Ln Artikel hinzugefügt.</numerusform>
            <numerusform>%Ln Artikel hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(and %Ln more: see “Notes on the file” in the File menu)</source>
        <translation>
            <numerusform>(und %Ln weiterer: siehe „Hinweise zur Datei“ im Menü „Datei“)</numerusform>
            <numerusform>(und %Ln weitere: siehe „Hinweise zur Datei“ im Menü „Datei“)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::OrdersModel</name>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Not packed</source>
        <translation>Nicht gepackt</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Nicht alles geladen</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Packed in</source>
        <translation>Gepackt in</translation>
    </message>
</context>
<context>
    <name>estiva::OrdersPanel</name>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Pack &amp;all orders</source>
        <translation>&amp;Alle Aufträge packen</translation>
    </message>
    <message>
        <source>Pack each order on its own, with this equipment and these rules</source>
        <translation>Jeden Auftrag einzeln packen, mit diesen Lademitteln und Regeln</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>All orders as Excel workbook…</source>
        <translation>Alle Aufträge als Excel-Mappe…</translation>
    </message>
    <message>
        <source>A row for each order, as CSV…</source>
        <translation>Eine Zeile je Auftrag, als CSV…</translation>
    </message>
    <message>
        <source>All orders&apos; plans as CSV…</source>
        <translation>Pläne aller Aufträge als CSV…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Packing all orders</source>
        <translation>Alle Aufträge werden gepackt</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Es wurde kein Plan erstellt</translation>
    </message>
    <message>
        <source>Packing all orders was stopped by this change.</source>
        <translation>Diese Änderung hat das Packen aller Aufträge gestoppt.</translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation>Aufträge: %L1</translation>
    </message>
    <message>
        <source>Without a plan: %L1</source>
        <translation>Ohne Plan: %L1</translation>
    </message>
    <message>
        <source>Export all orders</source>
        <translation>Alle Aufträge exportieren</translation>
    </message>
    <message>
        <source>Some orders have no plan, or one that is out of date. Pack all orders first.</source>
        <translation>Einige Aufträge haben keinen oder einen veralteten Plan. Packen Sie zuerst alle Aufträge.</translation>
    </message>
    <message>
        <source>summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>estiva::Overview</name>
    <message>
        <source>&amp;All loads</source>
        <translation>Alle &amp;Ladungen</translation>
    </message>
    <message>
        <source>Show all loads side by side; click a box to go to its load</source>
        <translation>Alle Ladungen nebeneinander zeigen; ein Klick auf ein Packstück führt zu seiner Ladung</translation>
    </message>
    <message>
        <source>Laying out all loads</source>
        <translation>Alle Ladungen werden angeordnet</translation>
    </message>
</context>
<context>
    <name>estiva::PackBar</name>
    <message>
        <source>recommended</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>least waste</source>
        <translation>min. Verschnitt</translation>
    </message>
    <message>
        <source>by layers</source>
        <translation>in Lagen</translation>
    </message>
    <message>
        <source>by shelves</source>
        <translation>in Regalen</translation>
    </message>
    <message>
        <source>annealing</source>
        <translation>Annealing</translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation>&amp;Packen</translation>
    </message>
    <message>
        <source>Make a plan, or stop and keep the best so far</source>
        <translation>Einen Plan erstellen oder stoppen und den bisher besten behalten</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Keep &amp;improving</source>
        <translation>Weiter &amp;verbessern</translation>
    </message>
    <message>
        <source>Search on from this plan; the result is never worse</source>
        <translation>Von diesem Plan aus weitersuchen; das Ergebnis wird nie schlechter</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Return</source>
        <translation>Ctrl+Shift+Return</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Best gives the tightest plans. The others are classic methods, for study.</source>
        <translation>„Best“ liefert die dichtesten Pläne. Die anderen sind klassische Methoden zu Studienzwecken.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>How long to search. It ends early once the plan stops getting better.</source>
        <translation>Wie lange gesucht wird. Die Suche endet früher, wenn der Plan nicht mehr besser wird.</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Packen</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Packziel</translation>
    </message>
    <message>
        <source>The plan on show was made before this choice. Pack again to follow it.</source>
        <translation>Der angezeigte Plan entstand vor dieser Wahl. Packen Sie neu, damit sie gilt.</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Es wurde kein Plan erstellt</translation>
    </message>
    <message>
        <source>Quick, %L1 s</source>
        <translation>Schnell, %L1 s</translation>
    </message>
    <message>
        <source>Normal, %L1 s</source>
        <translation>Normal, %L1 s</translation>
    </message>
    <message>
        <source>Thorough, %L1 s</source>
        <translation>Gründlich, %L1 s</translation>
    </message>
    <message>
        <source>%L1 rounds</source>
        <translation>%L1 Runden</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>Packed: %1, %2 full.</source>
        <translation>Gepackt: %1, %2 gefüllt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) (is|are) left out: see Problems.</source>
        <translation>
            <numerusform>%Ln Packstück ist nicht geladen: siehe „Probleme“.</numerusform>
            <numerusform>%Ln Packstücke sind nicht geladen: siehe „Probleme“.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Packer</name>
    <message>
        <source>Pack</source>
        <translation>Packen</translation>
    </message>
</context>
<context>
    <name>estiva::PageView</name>
    <message>
        <source>Drawing the page…</source>
        <translation>Seite wird gezeichnet…</translation>
    </message>
</context>
<context>
    <name>estiva::PalletView</name>
    <message>
        <source>One pa&amp;llet</source>
        <translation>Eine &amp;Palette</translation>
    </message>
    <message>
        <source>Show the selected piece&apos;s pallet by itself</source>
        <translation>Die Palette des ausgewählten Packstücks allein zeigen</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Previous pallet</source>
        <translation>Vorherige Palette</translation>
    </message>
    <message>
        <source>Next pallet</source>
        <translation>Nächste Palette</translation>
    </message>
    <message>
        <source>Back to the load</source>
        <translation>Zurück zur Ladung</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Packstücke: %L1</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 hoch</translation>
    </message>
    <message>
        <source>%1 gross</source>
        <translation>%1 brutto</translation>
    </message>
</context>
<context>
    <name>estiva::Panels</name>
    <message>
        <source>Equipment and rules</source>
        <translation>Lademittel und Regeln</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Lademittel</translation>
    </message>
    <message>
        <source>Item rules</source>
        <translation>Artikelregeln</translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation>Laderegeln</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>&amp;Go to the first problem</source>
        <translation>&amp;Zum ersten Problem</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>There is nothing to pack yet. Add some cargo first.</source>
        <translation>Es gibt noch nichts zu packen. Fügen Sie zuerst Ladegut hinzu.</translation>
    </message>
    <message>
        <source>Correct this before packing. %1</source>
        <translation>Korrigieren Sie dies vor dem Packen. %1</translation>
    </message>
</context>
<context>
    <name>estiva::PatternDialog</name>
    <message>
        <source>Pallet pa&amp;tterns…</source>
        <translation>Paletten&amp;muster…</translation>
    </message>
    <message>
        <source>Compare the best ways to stack one item on the pallet</source>
        <translation>Die besten Arten vergleichen, einen Artikel auf der Palette zu stapeln</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>The item to fill the pallet with.</source>
        <translation>Der Artikel, mit dem die Palette gefüllt wird.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Pallet patterns</source>
        <translation>Palettenmuster</translation>
    </message>
    <message>
        <source>&amp;Pack with this pattern</source>
        <translation>Mit diesem Muster &amp;packen</translation>
    </message>
    <message>
        <source>Looking for patterns…</source>
        <translation>Muster werden gesucht…</translation>
    </message>
    <message>
        <source>This item does not fit the pallet.</source>
        <translation>Dieser Artikel passt nicht auf die Palette.</translation>
    </message>
    <message>
        <source>Height and weight include the pallet.</source>
        <translation>Höhe und Gewicht gelten mit Palette.</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Packstücke: %L1</translation>
    </message>
    <message>
        <source>%L1 a layer · layers: %L2</source>
        <translation>%L1 je Lage · Lagen: %L2</translation>
    </message>
    <message>
        <source>%1 interlocked</source>
        <translation>%1 im Verbund</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>In Säulen</translation>
    </message>
    <message>
        <source>Pack with a pattern</source>
        <translation>Mit Muster packen</translation>
    </message>
</context>
<context>
    <name>estiva::PictureDialog</name>
    <message>
        <source>Export picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The picture, reduced</source>
        <translation>Das Bild, verkleinert</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Bild wird gezeichnet…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Was das Bild zeigt</translation>
    </message>
    <message>
        <source>The view as it is</source>
        <translation>Aktuelle Ansicht</translation>
    </message>
    <message>
        <source>One load</source>
        <translation>Eine Ladung</translation>
    </message>
    <message>
        <source>All loads</source>
        <translation>Alle Ladungen</translation>
    </message>
    <message>
        <source>A loading step</source>
        <translation>Ein Ladeschritt</translation>
    </message>
    <message>
        <source>Load number</source>
        <translation>Nummer der Ladung</translation>
    </message>
    <message>
        <source>Which of the plan&apos;s loads to show</source>
        <translation>Welche Ladung des Plans gezeigt wird</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> von %L1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>A wall or layer, numbered as in the load plan</source>
        <translation>Eine Wand oder Lage, nummeriert wie im Ladeplan</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Blick von</translation>
    </message>
    <message>
        <source>Where the load is seen from</source>
        <translation>Von wo die Ladung gesehen wird</translation>
    </message>
    <message>
        <source>The corner</source>
        <translation>der Ecke</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>The side</source>
        <translation>der Seite</translation>
    </message>
    <message>
        <source>The door</source>
        <translation>der Tür</translation>
    </message>
    <message>
        <source>&amp;Names on the boxes</source>
        <translation>Namen auf den &amp;Packstücken</translation>
    </message>
    <message>
        <source>Names on the boxes</source>
        <translation>Namen auf den Packstücken</translation>
    </message>
    <message>
        <source>Write each item&apos;s name on the faces that are large enough</source>
        <translation>Den Artikelnamen auf alle ausreichend großen Flächen schreiben</translation>
    </message>
    <message>
        <source>&amp;Dimensions</source>
        <translation>&amp;Maße</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Mark the equipment&apos;s length, width and height</source>
        <translation>Länge, Breite und Höhe des Lademittels eintragen</translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation>&amp;Inhalt:</translation>
    </message>
    <message>
        <source>Num&amp;ber:</source>
        <translation>&amp;Nummer:</translation>
    </message>
    <message>
        <source>S&amp;tep:</source>
        <translation>Schri&amp;tt:</translation>
    </message>
    <message>
        <source>Seen f&amp;rom:</source>
        <translation>Blick &amp;von:</translation>
    </message>
    <message>
        <source>In pixels; a larger picture is a sharper one</source>
        <translation>In Pixeln; ein größeres Bild ist schärfer</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>PNG opens anywhere; SVG stays sharp at any size and can be edited</source>
        <translation>PNG lässt sich überall öffnen; SVG bleibt in jeder Größe scharf und ist bearbeitbar</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Close without exporting</source>
        <translation>Schließen, ohne zu exportieren</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation>Das Bild als Datei speichern</translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Put the picture on the clipboard</source>
        <translation>Das Bild in die Zwischenablage legen</translation>
    </message>
</context>
<context>
    <name>estiva::PinActions</name>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fixieren</translation>
    </message>
    <message>
        <source>Keep the selection, and what it stands on, in place when the rest is repacked</source>
        <translation>Die Auswahl und alles, worauf sie steht, an ihrem Platz lassen, wenn der Rest neu gepackt wird</translation>
    </message>
    <message>
        <source>P&amp;in load</source>
        <translation>&amp;Ladung fixieren</translation>
    </message>
    <message>
        <source>Keep this load just as it is when the rest is repacked</source>
        <translation>Diese Ladung unverändert lassen, wenn der Rest neu gepackt wird</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>Alle l&amp;ösen</translation>
    </message>
    <message>
        <source>Remove every pin</source>
        <translation>Jede Fixierung aufheben</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Alle lösen</translation>
    </message>
    <message>
        <source>&amp;Repack the rest</source>
        <translation>&amp;Rest neu packen</translation>
    </message>
    <message>
        <source>Pack all that is not pinned again, around what is</source>
        <translation>Alles nicht Fixierte um das Fixierte herum neu packen</translation>
    </message>
    <message>
        <source>Repack the rest</source>
        <translation>Rest neu packen</translation>
    </message>
    <message>
        <source>&amp;Fit the difference</source>
        <translation>&amp;Differenz einpassen</translation>
    </message>
    <message>
        <source>Leave the plan as it is where it still holds, and pack only what is new or left out</source>
        <translation>Den Plan lassen, wo er noch gilt, und nur Neues oder nicht Geladenes packen</translation>
    </message>
    <message>
        <source>Fit the difference</source>
        <translation>Differenz einpassen</translation>
    </message>
    <message>
        <source>Finding what can stay</source>
        <translation>Prüft, was bleiben kann</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>Ladung fixieren</translation>
    </message>
    <message>
        <source>Unpin load</source>
        <translation>Ladung lösen</translation>
    </message>
    <message>
        <source>Correct the marked cells of the list and the equipment first.</source>
        <translation>Korrigieren Sie zuerst die markierten Zellen der Liste und die Lademittel.</translation>
    </message>
    <message>
        <source>Some boxes are pinned. Pack ignores pins.</source>
        <translation>Einige Packstücke sind fixiert. „Packen“ ignoriert Fixierungen.</translation>
    </message>
</context>
<context>
    <name>estiva::PlanEditor</name>
    <message>
        <source>Allow edits that &amp;break rules</source>
        <translation>Re&amp;gelverstöße zulassen</translation>
    </message>
    <message>
        <source>Make an edit even if it breaks a rule. The pieces stay red, and every export says so.</source>
        <translation>Eine Änderung auch ausführen, wenn sie gegen eine Regel verstößt. Die Packstücke bleiben rot, und jeder Export weist darauf hin.</translation>
    </message>
    <message>
        <source>The edit failed</source>
        <translation>Die Änderung ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Checking the edit</source>
        <translation>Änderung wird geprüft</translation>
    </message>
    <message>
        <source>Go back to the finished plan first.</source>
        <translation>Kehren Sie zuerst zum fertigen Plan zurück.</translation>
    </message>
    <message>
        <source>Select a box first.</source>
        <translation>Wählen Sie zuerst ein Packstück.</translation>
    </message>
    <message>
        <source>The plan now breaks a rule: %1</source>
        <translation>Der Plan verstößt jetzt gegen eine Regel: %1</translation>
    </message>
    <message>
        <source>Not done. %1</source>
        <translation>Nicht ausgeführt. %1</translation>
    </message>
</context>
<context>
    <name>estiva::PositionForm</name>
    <message>
        <source>Distance from the front wall</source>
        <translation>Abstand zur Stirnwand</translation>
    </message>
    <message>
        <source>Distance from the side wall</source>
        <translation>Abstand zur Seitenwand</translation>
    </message>
    <message>
        <source>Height above the floor</source>
        <translation>Höhe über dem Boden</translation>
    </message>
    <message>
        <source>%1. Type another and press Enter.</source>
        <translation>%1. Geben Sie einen anderen Wert ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Drag a box to move it. Ctrl+click selects several.</source>
        <translation>Ziehen Sie ein Packstück, um es zu verschieben. Strg+Klick wählt mehrere.</translation>
    </message>
    <message>
        <source>There is no finished plan to arrange yet.</source>
        <translation>Es gibt noch keinen fertigen Plan zum Anordnen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln Packstück</numerusform>
            <numerusform>%Ln Packstücke</numerusform>
        </translation>
    </message>
    <message>
        <source>That position is outside the load space.</source>
        <translation>Diese Position liegt außerhalb des Laderaums.</translation>
    </message>
</context>
<context>
    <name>estiva::PreviewModel</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>In the package of row %1</source>
        <translation>Im Packstück von Zeile %1</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Needs correcting</source>
        <translation>Zu korrigieren</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>je %1</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>Auflast max. %1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
</context>
<context>
    <name>estiva::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>None. Everything is loaded, and every rule is kept.</source>
        <translation>Keine. Alles ist geladen, und alle Regeln sind eingehalten.</translation>
    </message>
    <message>
        <source>Click to go to the cause</source>
        <translation>Klicken, um zur Ursache zu gehen</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Probleme (%L1)</translation>
    </message>
</context>
<context>
    <name>estiva::ProjectKeeper</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Estiva projects (*.estiva)</source>
        <translation>Estiva-Projekte (*.estiva)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save this work as a project?</source>
        <translation>Diese Arbeit als Projekt speichern?</translation>
    </message>
    <message>
        <source>Save the changes to “%1” as a project?</source>
        <translation>Die Änderungen an „%1“ als Projekt speichern?</translation>
    </message>
</context>
<context>
    <name>estiva::ReadingControls</name>
    <message>
        <source>S&amp;heet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>The sheet that holds the cargo list</source>
        <translation>Das Blatt mit der Ladeliste</translation>
    </message>
    <message>
        <source>&amp;Problem</source>
        <translation>I&amp;nstanz</translation>
    </message>
    <message>
        <source>Which of the file&apos;s problems to open</source>
        <translation>Welche Instanz der Datei geöffnet wird</translation>
    </message>
    <message>
        <source>He&amp;ading row</source>
        <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
        <source>The row in which the heading starts</source>
        <translation>Die Zeile, in der die Überschriften beginnen</translation>
    </message>
    <message>
        <source>&amp;Sizes in</source>
        <translation>Maß&amp;e in</translation>
    </message>
    <message>
        <source>Overrules the headings; a unit inside a cell still counts</source>
        <translation>Geht den Überschriften vor; eine Einheit in einer Zelle gilt weiterhin</translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation>&amp;Gewichte in</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
        <source>Settles numbers such as 1.200</source>
        <translation>Klärt Zahlen wie 1.200</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>K&amp;odierung</translation>
    </message>
    <message>
        <source>Change this if the names look garbled</source>
        <translation>Ändern Sie dies, wenn die Namen verstümmelt aussehen</translation>
    </message>
    <message>
        <source>As the list says</source>
        <translation>Laut Liste</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>Kilogramm</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramm</translation>
    </message>
    <message>
        <source>Tonnes</source>
        <translation>Tonnen</translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation>Pfund (lb)</translation>
    </message>
    <message>
        <source>Ounces</source>
        <translation>Unzen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Punkt (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Komma (1.234,5)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Westlich</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <translation>Westlich (Mac)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>Westlich (DOS)</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinesisch (vereinfacht)</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chinesisch (traditionell)</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ausgeblendet)</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>von %L1</translation>
    </message>
    <message>
        <source>&amp;Sizes in (a guess)</source>
        <translation>Maß&amp;e in (geschätzt)</translation>
    </message>
</context>
<context>
    <name>estiva::RulesPanel</name>
    <message>
        <source>Gap between boxes</source>
        <translation>Abstand der Packstücke</translation>
    </message>
    <message>
        <source>The least gap between boxes that stand side by side.</source>
        <translation>Der Mindestabstand zwischen nebeneinanderstehenden Packstücken.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Auflage</translation>
    </message>
    <message>
        <source>How much of a raised box&apos;s base must rest on other boxes.</source>
        <translation>Wie viel der Grundfläche eines gestapelten Packstücks auf anderen aufliegen muss.</translation>
    </message>
    <message>
        <source>Most loads</source>
        <translation>Max. Ladungen</translation>
    </message>
    <message>
        <source>The most containers, trailers, pallets or cartons that the plan may use.</source>
        <translation>Wie viele Container, Auflieger, Paletten oder Kartons der Plan höchstens nutzen darf.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Einhalten</translation>
    </message>
    <message>
        <source>Only warn</source>
        <translation>Nur warnen</translation>
    </message>
    <message>
        <source>Axle limits</source>
        <translation>Achslasten</translation>
    </message>
    <message>
        <source>Whether Best adds a vehicle before it overloads an axle. The other methods only warn.</source>
        <translation>Ob „Best“ ein Fahrzeug hinzunimmt, bevor eine Achse überlastet wird. Die anderen Methoden warnen nur.</translation>
    </message>
    <message>
        <source>Interlocked</source>
        <translation>Im Verbund</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>In Säulen</translation>
    </message>
    <message>
        <source>Layers on a pallet</source>
        <translation>Palettenlagen</translation>
    </message>
    <message>
        <source>Whether each layer crosses the joints of the one below.</source>
        <translation>Ob jede Lage die Fugen der darunterliegenden überdeckt.</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>wie üblich</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Frachtpfl. Gewicht</translation>
    </message>
    <message>
        <source>The mode of freight, which sets what a cubic metre is charged as.</source>
        <translation>Die Frachtart; sie bestimmt, mit welchem Gewicht ein Kubikmeter berechnet wird.</translation>
    </message>
    <message>
        <source>Support under a raised box</source>
        <translation>Auflage beim Stapeln</translation>
    </message>
    <message>
        <source>At least this share of its base rests on others.</source>
        <translation>Mindestens dieser Teil der Grundfläche liegt auf.</translation>
    </message>
    <message>
        <source>Room for hands, straps or bulging cartons.</source>
        <translation>Platz für Hände, Gurte oder bauchige Kartons.</translation>
    </message>
    <message>
        <source>At most this many loads</source>
        <translation>Höchstzahl der Ladungen</translation>
    </message>
    <message>
        <source>The highest priorities go in; the rest is listed.</source>
        <translation>Hohe Priorität zuerst; der Rest wird aufgelistet.</translation>
    </message>
    <message>
        <source>Keeping them may take a further vehicle.</source>
        <translation>Das Einhalten kann ein weiteres Fahrzeug kosten.</translation>
    </message>
    <message>
        <source>Interlocked layers hold together; columns carry more weight.</source>
        <translation>Verbundlagen halten zusammen; Säulen tragen mehr.</translation>
    </message>
    <message>
        <source>Carriers charge light cargo by its volume.</source>
        <translation>Leichte Fracht wird nach Volumen berechnet.</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>Auflage ändern</translation>
    </message>
    <message>
        <source>Change the most loads</source>
        <translation>Höchstzahl der Ladungen ändern</translation>
    </message>
    <message>
        <source>Change axle limits</source>
        <translation>Achslastregel ändern</translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation>Lagen ändern</translation>
    </message>
    <message>
        <source>Change the mode of freight</source>
        <translation>Frachtart ändern</translation>
    </message>
    <message>
        <source>Change the gap</source>
        <translation>Abstand ändern</translation>
    </message>
</context>
<context>
    <name>estiva::Samples</name>
    <message>
        <source>Small carton</source>
        <translation>Kleiner Karton</translation>
    </message>
    <message>
        <source>Medium carton</source>
        <translation>Mittlerer Karton</translation>
    </message>
    <message>
        <source>Large carton</source>
        <translation>Großer Karton</translation>
    </message>
    <message>
        <source>Export order in a 40 ft container</source>
        <translation>Exportauftrag im 40-Fuß-Container</translation>
    </message>
    <message>
        <source>Trailer with three stops</source>
        <translation>Auflieger mit drei Stopps</translation>
    </message>
    <message>
        <source>Mixed pallet</source>
        <translation>Mischpalette</translation>
    </message>
    <message>
        <source>Cases onto pallets, pallets into a trailer</source>
        <translation>Kartons auf Paletten, Paletten in den Auflieger</translation>
    </message>
    <message>
        <source>Parcel in the cheapest carton</source>
        <translation>Paket im günstigsten Karton</translation>
    </message>
    <message>
        <source>Batch of web orders</source>
        <translation>Stapel von Online-Bestellungen</translation>
    </message>
    <message>
        <source>Benchmark instance of 50 boxes</source>
        <translation>Benchmark-Instanz mit 50 Packstücken</translation>
    </message>
</context>
<context>
    <name>estiva::SceneView</name>
    <message>
        <source>3D view of the load</source>
        <translation>3D-Ansicht der Ladung</translation>
    </message>
    <message>
        <source>The arrow keys turn the view, Shift and the arrows move it, plus and minus zoom, and N and B select the next piece and the one before.</source>
        <translation>Die Pfeiltasten drehen die Ansicht, Umschalt und Pfeiltasten verschieben sie, Plus und Minus zoomen, N und B wählen das nächste und das vorherige Packstück.</translation>
    </message>
    <message>
        <source>Starting the 3D view…</source>
        <translation>3D-Ansicht wird gestartet…</translation>
    </message>
    <message>
        <source>3D acceleration is not available, so this view may be slower. Everything else works.</source>
        <translation>3D-Beschleunigung ist nicht verfügbar, daher kann diese Ansicht langsamer sein. Alles andere funktioniert.</translation>
    </message>
</context>
<context>
    <name>estiva::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>estiva::StepPanel</name>
    <message>
        <source>What if HV took this one?</source>
        <translation>Was, wenn HV diesen nähme?</translation>
    </message>
    <message>
        <source>Watch HV pack this list</source>
        <translation>HV beim Packen zusehen</translation>
    </message>
    <message>
        <source>HV&apos;s decisions</source>
        <translation>Entscheidungen von HV</translation>
    </message>
    <message>
        <source>Loading order of the finished plan</source>
        <translation>Ladefolge des fertigen Plans</translation>
    </message>
    <message>
        <source>What to play</source>
        <translation>Was abgespielt wird</translation>
    </message>
    <message>
        <source>After HV&apos;s decisions, the boxes are put in loading order and balanced, and a light load may move to a smaller bin. So the finished plan may look different.</source>
        <translation>Nach den Entscheidungen von HV werden die Packstücke in Ladereihenfolge gebracht und ausbalanciert, und eine kleine Ladung kann in einen kleineren Behälter wechseln. Der fertige Plan kann daher anders aussehen.</translation>
    </message>
    <message>
        <source>What happens at this step</source>
        <translation>Was in diesem Schritt geschieht</translation>
    </message>
    <message>
        <source>Corner point</source>
        <translation>Eckpunkt</translation>
    </message>
    <message>
        <source>See what fits at one corner point. You can also click it in the view.</source>
        <translation>Sehen Sie, was an einen Eckpunkt passt. Sie können ihn auch in der Ansicht anklicken.</translation>
    </message>
    <message>
        <source>Candidates, the best first</source>
        <translation>Kandidaten, der beste zuerst</translation>
    </message>
    <message>
        <source>Item, size as placed, corner point and added waste. Select one to see it in the view.</source>
        <translation>Artikel, Maße wie platziert, Eckpunkt und zusätzlicher Verschnitt. Wählen Sie einen, um ihn in der Ansicht zu sehen.</translation>
    </message>
    <message>
        <source>Loading order</source>
        <translation>Ladereihenfolge</translation>
    </message>
    <message>
        <source>Select a step to go there.</source>
        <translation>Wählen Sie einen Schritt, um dorthin zu gehen.</translation>
    </message>
    <message>
        <source>Select another candidate; HV takes it and packs the rest, for you to compare.</source>
        <translation>Wählen Sie einen anderen Kandidaten; HV nimmt ihn und packt zum Vergleich den Rest.</translation>
    </message>
    <message>
        <source>A next box may go here.</source>
        <translation>Hierher darf ein nächstes Packstück.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>This step&apos;s box made it.</source>
        <translation>Durch das Packstück dieses Schritts entstanden.</translation>
    </message>
    <message>
        <source>Just used</source>
        <translation>Eben belegt</translation>
    </message>
    <message>
        <source>This step&apos;s box went here.</source>
        <translation>Das Packstück dieses Schritts kam hierher.</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <translation>Nichts passt</translation>
    </message>
    <message>
        <source>No unpacked item may go here.</source>
        <translation>Kein ungepackter Artikel darf hierher.</translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <translation>Schritte werden berechnet…</translation>
    </message>
    <message>
        <source>Candidates for the first step</source>
        <translation>Kandidaten für den ersten Schritt</translation>
    </message>
    <message>
        <source>Candidates of this step</source>
        <translation>Kandidaten dieses Schritts</translation>
    </message>
    <message>
        <source>This step, at %1</source>
        <translation>Dieser Schritt, bei %1</translation>
    </message>
    <message>
        <source>Next, at %1</source>
        <translation>Als Nächstes, bei %1</translation>
    </message>
</context>
<context>
    <name>estiva::StopNames</name>
    <message>
        <source>Customer or town</source>
        <translation>Kunde oder Ort</translation>
    </message>
    <message>
        <source>The lowest number is unloaded first.</source>
        <translation>Die niedrigste Nummer wird zuerst entladen.</translation>
    </message>
    <message>
        <source>Name the &amp;stops…</source>
        <translation>&amp;Stopps benennen…</translation>
    </message>
    <message>
        <source>Give each stop a name, for the view and the printed plan</source>
        <translation>Jedem Stopp einen Namen geben, für die Ansicht und den gedruckten Plan</translation>
    </message>
    <message>
        <source>Name the stops</source>
        <translation>Stopps benennen</translation>
    </message>
</context>
<context>
    <name>estiva::SummaryPanel</name>
    <message>
        <source>Proved: no plan loads more or costs less.</source>
        <translation>Bewiesen: Kein Plan lädt mehr oder kostet weniger.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Stück geladen</translation>
    </message>
    <message>
        <source>Out of date: the list has changed.</source>
        <translation>Veraltet: Die Liste wurde geändert.</translation>
    </message>
    <message>
        <source>Lower bound: %L1.</source>
        <translation>Untere Schranke: %L1.</translation>
    </message>
    <message>
        <source>No plan can use fewer than %L1.</source>
        <translation>Kein Plan braucht weniger als %L1.</translation>
    </message>
    <message>
        <source>Still packing…</source>
        <translation>Packt noch…</translation>
    </message>
    <message>
        <source>Edited by hand.</source>
        <translation>Manuell bearbeitet.</translation>
    </message>
    <message>
        <source>Method: %1, stopped after %2 s.</source>
        <translation>Methode: %1, nach %2 s gestoppt.</translation>
    </message>
    <message>
        <source>Method: %1, %2 s.</source>
        <translation>Methode: %1, %2 s.</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>List the cargo, choose the equipment and press Pack.</source>
        <translation>Erfassen Sie das Ladegut, wählen Sie das Lademittel und drücken Sie „Packen“.</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
</context>
<context>
    <name>estiva::TableExports</name>
    <message>
        <source>The list as it is now</source>
        <translation>Die Liste im aktuellen Stand</translation>
    </message>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>Plan als E&amp;xcel-Mappe…</translation>
    </message>
    <message>
        <source>Sheets for the summary, each piece&apos;s place and what is left out</source>
        <translation>Blätter für die Übersicht, den Platz jedes Packstücks und das nicht Geladene</translation>
    </message>
    <message>
        <source>Plan as &amp;CSV…</source>
        <translation>Plan als &amp;CSV…</translation>
    </message>
    <message>
        <source>A row for each piece, in loading order</source>
        <translation>Eine Zeile je Packstück, in Ladereihenfolge</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Plan as &amp;JSON…</source>
        <translation>Plan als &amp;JSON…</translation>
    </message>
    <message>
        <source>The summary and each piece&apos;s place, for other programs</source>
        <translation>Die Übersicht und der Platz jedes Packstücks, für andere Programme</translation>
    </message>
    <message>
        <source>Cargo list as Excel &amp;workbook…</source>
        <translation>Ladeliste als Excel-&amp;Mappe…</translation>
    </message>
    <message>
        <source>Cargo &amp;list as CSV…</source>
        <translation>&amp;Ladeliste als CSV…</translation>
    </message>
    <message>
        <source>Po&amp;unds in CSV and JSON</source>
        <translation>Pf&amp;und (lb) in CSV und JSON</translation>
    </message>
    <message>
        <source>Otherwise these have kilograms, which other programs expect</source>
        <translation>Sonst enthalten sie Kilogramm, wie andere Programme es erwarten</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON-Dateien (*.json)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Plan exportieren</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Export the cargo list</source>
        <translation>Ladeliste exportieren</translation>
    </message>
    <message>
        <source>Some cells hold invalid values. Correct the marked cells first, or save a project, which keeps them.</source>
        <translation>Einige Zellen enthalten ungültige Werte. Korrigieren Sie zuerst die markierten Zellen oder speichern Sie ein Projekt, das sie behält.</translation>
    </message>
    <message>
        <source>list</source>
        <translation>Liste</translation>
    </message>
</context>
<context>
    <name>estiva::TimelineBar</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Drag to go through the steps. The arrow keys take one step, and Space plays.</source>
        <translation>Ziehen Sie, um durch die Schritte zu gehen. Die Pfeiltasten gehen einen Schritt, die Leertaste spielt ab.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Steps per second</source>
        <translation>Schritte pro Sekunde</translation>
    </message>
    <message>
        <source>%L1/s</source>
        <translation>%L1/s</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Packstücke</translation>
    </message>
    <message>
        <source>The boxes of the earlier steps</source>
        <translation>Die Packstücke der früheren Schritte</translation>
    </message>
    <message>
        <source>Chosen box</source>
        <translation>Gewähltes</translation>
    </message>
    <message>
        <source>Outline the box of this step, and show the others pale</source>
        <translation>Das Packstück dieses Schritts umranden und die anderen blass zeigen</translation>
    </message>
    <message>
        <source>Corner points</source>
        <translation>Eckpunkte</translation>
    </message>
    <message>
        <source>Where a next box may go</source>
        <translation>Wohin ein nächstes Packstück darf</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hülle</translation>
    </message>
    <message>
        <source>In blue: the boxes, with all the space behind, beside and under them</source>
        <translation>In Blau: die Packstücke mit allem Raum dahinter, daneben und darunter</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Verschnitt</translation>
    </message>
    <message>
        <source>In red: the part of the envelope that no box fills</source>
        <translation>In Rot: der Teil der Hülle, den kein Packstück füllt</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Behälter</translation>
    </message>
    <message>
        <source>Jump to the start of a bin</source>
        <translation>Zum Anfang eines Behälters springen</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln Schritt</numerusform>
            <numerusform>%Ln Schritte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::TraceExporter</name>
    <message>
        <source>Export the steps</source>
        <translation>Schritte exportieren</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Export the steps: each picture gets its number after this name</source>
        <translation>Schritte exportieren: Jedes Bild erhält seine Nummer hinter diesem Namen</translation>
    </message>
    <message>
        <source>PNG pictures (*.png);;SVG pictures (*.svg)</source>
        <translation>PNG-Bilder (*.png);;SVG-Bilder (*.svg)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it and the pictures that follow it?</source>
        <translation>%1 ist schon vorhanden. Dieses und die folgenden Bilder ersetzen?</translation>
    </message>
    <message>
        <source>Exporting the steps…</source>
        <translation>Schritte werden exportiert…</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln picture(s), starting with %1</source>
        <translation>
            <numerusform>%Ln Bild gespeichert, beginnend mit %1</numerusform>
            <numerusform>%Ln Bilder gespeichert, beginnend mit %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Tray</name>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Tray of unplaced pieces</source>
        <translation>Ablage für nicht platzierte Packstücke</translation>
    </message>
    <message>
        <source>Pieces that are not loaded. Drag one into the view, or press Enter to load it.</source>
        <translation>Nicht geladene Packstücke. Ziehen Sie eines in die Ansicht oder laden Sie es mit der Eingabetaste.</translation>
    </message>
    <message>
        <source>Load one</source>
        <translation>Eins laden</translation>
    </message>
    <message>
        <source>Find one piece of the tray&apos;s chosen row a place in the load on show</source>
        <translation>Für ein Packstück der gewählten Ablagezeile einen Platz in der angezeigten Ladung suchen</translation>
    </message>
    <message>
        <source>Load all</source>
        <translation>Alle laden</translation>
    </message>
    <message>
        <source>Load as many pieces of the tray&apos;s chosen row as fit in the load on show</source>
        <translation>So viele Packstücke der gewählten Ablagezeile laden, wie in die angezeigte Ladung passen</translation>
    </message>
    <message>
        <source>Drop boxes here to take them out of the plan.</source>
        <translation>Ziehen Sie Packstücke hierher, um sie aus dem Plan zu nehmen.</translation>
    </message>
</context>
<context>
    <name>estiva::UndoCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
</context>
<context>
    <name>estiva::ViewCommands</name>
    <message>
        <source>&amp;3D view</source>
        <translation>&amp;3D-Ansicht</translation>
    </message>
    <message>
        <source>Look from above the door</source>
        <translation>Von oberhalb der Tür schauen</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation>&amp;Draufsicht</translation>
    </message>
    <message>
        <source>Look from above</source>
        <translation>Von oben schauen</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Side view</source>
        <translation>&amp;Seitenansicht</translation>
    </message>
    <message>
        <source>Look from the side</source>
        <translation>Von der Seite schauen</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Door view</source>
        <translation>&amp;Türansicht</translation>
    </message>
    <message>
        <source>Look in through the door</source>
        <translation>Durch die Tür hineinschauen</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;Fit in the window</source>
        <translation>Ins Fenster &amp;einpassen</translation>
    </message>
    <message>
        <source>Show the whole load</source>
        <translation>Die ganze Ladung zeigen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>&amp;Färben nach</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>Corner &amp;points</source>
        <translation>E&amp;ckpunkte</translation>
    </message>
    <message>
        <source>Show the corner points, where a next box could go</source>
        <translation>Die Eckpunkte zeigen, an die ein nächstes Packstück könnte</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Centre of &amp;gravity</source>
        <translation>Sch&amp;werpunkt</translation>
    </message>
    <message>
        <source>Show the centre of gravity and the axle loads</source>
        <translation>Schwerpunkt und Achslasten zeigen</translation>
    </message>
    <message>
        <source>Securing ad&amp;vice</source>
        <translation>Sicherungs&amp;hinweise</translation>
    </message>
    <message>
        <source>Show the pieces that could fall, the gaps to fill and the net behind the load</source>
        <translation>Absturzgefährdete Packstücke, zu füllende Lücken und das Netz hinter der Ladung zeigen</translation>
    </message>
    <message>
        <source>P&amp;revious load</source>
        <translation>&amp;Vorherige Ladung</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>&amp;Next load</source>
        <translation>&amp;Nächste Ladung</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>L&amp;arge view</source>
        <translation>&amp;Große Ansicht</translation>
    </message>
    <message>
        <source>Hide the panels to make the view large</source>
        <translation>Die Seitenleisten ausblenden, um die Ansicht zu vergrößern</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Go to the ne&amp;xt area</source>
        <translation>&amp;Zum nächsten Bereich</translation>
    </message>
    <message>
        <source>Move the keyboard to the next part of the window</source>
        <translation>Den Tastaturfokus in den nächsten Teil des Fensters setzen</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Th&amp;eme</source>
        <translation>Farbsche&amp;ma</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>The language changes when Estiva next starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Estiva.</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
</context>
<context>
    <name>estiva::Viewport</name>
    <message>
        <source>Add a container, trailer or pallet under Equipment.</source>
        <translation>Fügen Sie unter „Lademittel“ einen Container, einen Auflieger oder eine Palette hinzu.</translation>
    </message>
</context>
<context>
    <name>estiva::VolumePlot</name>
    <message>
        <source>Envelope %1</source>
        <translation>Hülle %1</translation>
    </message>
    <message>
        <source>Packed %1</source>
        <translation>Gepackt %1</translation>
    </message>
    <message>
        <source>Waste %1</source>
        <translation>Verschnitt %1</translation>
    </message>
    <message>
        <source>Plot of envelope, packed volume and waste</source>
        <translation>Diagramm zu Hülle, gepacktem Volumen und Verschnitt</translation>
    </message>
    <message>
        <source>Envelope, packed volume and waste at each step, as shares of the bin. Click to go to a step.</source>
        <translation>Hülle, gepacktes Volumen und Verschnitt je Schritt, als Anteile des Behälters. Klicken Sie, um zu einem Schritt zu gehen.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIf</name>
    <message>
        <source>HV is packing the rest…</source>
        <translation>HV packt den Rest…</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>At step %1, HV takes %2 at %3, and packs the rest by itself.</source>
        <translation>In Schritt %1 nimmt HV %2 bei %3 und packt den Rest selbst.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIfDialog</name>
    <message>
        <source>The bins of both plans</source>
        <translation>Die Behälter beider Pläne</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Jetzt: %1</translation>
    </message>
    <message>
        <source>What if: %1</source>
        <translation>Alternative: %1</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Behälter %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s), %1 full</source>
        <translation>
            <numerusform>%Ln Behälter, %1 gefüllt</numerusform>
            <numerusform>%Ln Behälter, %1 gefüllt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln left out</source>
        <translation>
            <numerusform>%1, %Ln nicht geladen</numerusform>
            <numerusform>%1, %Ln nicht geladen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)
%1 full</source>
        <translation>
            <numerusform>%Ln Stück
%1 gefüllt</numerusform>
            <numerusform>%Ln Stück
%1 gefüllt</numerusform>
        </translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>That takes as many bins.</source>
        <translation>Das braucht ebenso viele Behälter.</translation>
    </message>
    <message numerus="yes">
        <source>That saves %Ln bin(s).</source>
        <translation>
            <numerusform>Das spart %Ln Behälter.</numerusform>
            <numerusform>Das spart %Ln Behälter.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That takes %Ln more bin(s).</source>
        <translation>
            <numerusform>Das braucht %Ln Behälter mehr.</numerusform>
            <numerusform>Das braucht %Ln Behälter mehr.</numerusform>
        </translation>
    </message>
    <message>
        <source>The bins before bin %L1 stay as they are.</source>
        <translation>Die Behälter vor Behälter %L1 bleiben unverändert.</translation>
    </message>
    <message numerus="yes">
        <source>Only %Ln bin(s) (is|are) shown.</source>
        <translation>
            <numerusform>Nur %Ln Behälter wird gezeigt.</numerusform>
            <numerusform>Nur %Ln Behälter werden gezeigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Use this plan</source>
        <translation>Diesen Plan &amp;verwenden</translation>
    </message>
    <message>
        <source>Replace the plan. Undo brings the old one back.</source>
        <translation>Den Plan ersetzen. „Rückgängig“ holt den alten zurück.</translation>
    </message>
    <message>
        <source>&amp;Keep the original</source>
        <translation>&amp;Original behalten</translation>
    </message>
    <message>
        <source>Change nothing.</source>
        <translation>Nichts ändern.</translation>
    </message>
</context>
<context>
    <name>estiva::Workbench</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>Die Datei wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>CSV for other programs (*.csv)</source>
        <translation>CSV für andere Programme (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal points (*.csv)</source>
        <translation>CSV für Excel mit Dezimalpunkt (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal commas (*.csv)</source>
        <translation>CSV für Excel mit Dezimalkomma (*.csv)</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Seitenleisten</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Pack first.</source>
        <translation>Es gibt noch keinen Plan. Drücken Sie zuerst „Packen“.</translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks the rules in %Ln place(s)(:|, such as:)</source>
        <translation>
            <numerusform>Dieser Plan verstößt an %Ln Stelle gegen die Regeln:</numerusform>
            <numerusform>Dieser Plan verstößt an %Ln Stellen gegen die Regeln, etwa:</numerusform>
        </translation>
    </message>
    <message>
        <source>The list has changed since this plan was made. The plan shows the list as it was.</source>
        <translation>Die Liste wurde geändert, seit dieser Plan erstellt wurde. Der Plan zeigt den früheren Stand.</translation>
    </message>
    <message>
        <source>Export this plan?</source>
        <translation>Diesen Plan exportieren?</translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation>&amp;Trotzdem exportieren</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans how boxes go into containers, trucks, pallets and cartons.</source>
        <translation>Plant, wie Packstücke in Container, Lkw und Kartons und auf Paletten kommen.</translation>
    </message>
    <message>
        <source>A cargo list, benchmark file or project to open.</source>
        <translation>Eine Ladeliste, Benchmark-Datei oder ein Projekt zum Öffnen.</translation>
    </message>
</context>
</TS>
