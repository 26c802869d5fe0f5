<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>BinSheet</name>
    <message>
        <source>Unit number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seal or label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load space %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstacles are drawn in grey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded from the right side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door %1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overhang up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with the pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer size of the load: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gross weight: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of gravity: %1 from the front wall, %2 from the left wall, %3 above the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of gravity: %1 along, %2 across, %3 up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is within %1 of the middle, lengthwise and across.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is within %1 of the middle across.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axle loads: front %1 of %2, rear %3 of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tractor: steering axle %1 of %2, drive axle %3 of %4, which is %5 of the whole weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handling</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BuildSheet</name>
    <message>
        <source>Pallet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make %L1 of these</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers from the deck up, seen from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with the pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CargoWords</name>
    <message>
        <source>Row %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This way up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 (%L3 alike)</source>
        <extracomment>&quot;Containers 1–3 (3 alike)&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed: %L1 items</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A piece with a warning sign could fall, a see-through block is a gap to fill, and the mesh is a net or bars.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message numerus="yes">
        <source>Lifting this would leave %Ln piece(s) without enough support.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instructions</name>
    <message>
        <source>Loading from the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading, wall by wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading, layer by layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing advice for this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load from the right side, the far side first. Left is as seen from the rear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build each wall from the floor up. Left is as seen from the door.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the view from above, positions count from the lower left corner: along is to the right, across is up the page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New pallets carry their number; those loaded before are pale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New pieces carry their letter; those loaded before are pale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (tipped)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deep × wide × high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along × across × up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LoadPlan</name>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>Load from the tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No free place in load %1 keeps to the rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tip over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a single box can be tipped, and only if its rotation allows another side up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes no further that way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is there already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to the tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a load first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That load is gone already.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Palette</name>
    <message>
        <source>No stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load carried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into, such as pt-BR</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ticks will be forgotten when this page closes. To keep them, open the file in a web browser that may store data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First build the pallets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear all ticks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear all the ticks of this plan?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This picture is left out to keep the file small. The PDF has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it is built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick each pallet when it is built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it is loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the securing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step needs securing: see below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PosterMaker</name>
    <message>
        <source>This is advice, not a lashing calculation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no step %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan breaks the loading rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out of the plan: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PosterPainter</name>
    <message numerus="yes">
        <source>%Ln more warning(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of %L1 × %L2 pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture could not be encoded.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PrintingText</name>
    <message>
        <source>Load plan as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview the paperwork for the loading dock, and save it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan for a p&amp;hone…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the loading steps as one web page that works offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;icture as PNG or SVG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a picture of the view, one load, all loads or a loading step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy pict&amp;ure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a picture of the view on the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview the load plan, and print it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Open side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive axle: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steering axle: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At x %1 · y %2 · z %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, step %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to open its pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>The load so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the open side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From above</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>HV fills one bin at a time. A box may only go at a &lt;b&gt;corner point&lt;/b&gt;; an empty bin has one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &lt;b&gt;envelope&lt;/b&gt; (blue) is the boxes with all the space behind, beside and under them. HV never goes back into it, so what is empty there is &lt;b&gt;waste&lt;/b&gt; (red).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At each step HV tries every unpacked item at every corner point, and takes the pair that adds the &lt;b&gt;least waste&lt;/b&gt;; on a tie, the larger item. When nothing fits, it opens the next bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step&apos;s box took the corner point %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corner point %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could go here next.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could have gone here.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing fits here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The rules allowed %Ln candidate(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This is the order in which a crew loads the finished plan. The corner points and the envelope are those of the boxes loaded so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %L1 is loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1×%2×%3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The finished plan may differ from these decisions: it is put in loading order, and balanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Play under the view, or pick a step, to see the plan being loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once there is a plan, you can play it here step by step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The HV method can also show why it put each box where it did.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>&amp;Compare methods…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run every method on this list, and compare bins, fill and time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Generate a benchmark instance…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an instance of one of the nine classes of the literature.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least %L1 needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan breaks the loading rules. Correct it before loading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1. They are listed below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln more warning(s): see the pages that follow.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces in each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces on each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support was not required: boxes may float.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A raised box needs %1 of its base supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes stand at least %1 apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups are kept together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advice on securing is no lashing calculation.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Step &amp;through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the plan step by step, or go back to the finished plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause the steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place the next box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the last box back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;xt bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump to the start of the next bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump to the start of the bin before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the start, with nothing loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the last step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This load&apos;s steps as pictures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A numbered picture of each step in this load, from where the view looks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All steps as pictures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A numbered picture of every step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each step, with the figures of the Steps tab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch HV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HV needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HV&apos;s decisions are shown for one stage. Remove the pallet under Equipment, or make it the bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack with HV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is HV&apos;s plan. Undo brings back the one before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Watch HV pack this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack with HV and go through its decisions. Undo brings back the plan before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>The tie goes to the larger item.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is a larger item, so the corner point nearest the front wall wins (then the lowest, then the leftmost).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is a larger item, so the lowest corner point wins (then the one nearest the front wall, then the leftmost).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another item is just as large, so HV takes them in a fixed order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next best is the same item turned; HV takes the way of which the bin holds most, then the shorter one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ft³</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in³</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m³</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 L</source>
        <comment>litres</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2 · bin %3 of %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bin is empty, and has one corner point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds %3 of waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes to %2 and fills %3 of waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds no waste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed %1 + waste %2 = envelope %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the only candidate that the rules allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bins are limited, and every other candidate has a lower priority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every other candidate is for an earlier stop, and so is loaded later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the least waste: the next best, %1 at %2, would add %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was your choice. HV would have taken %1 at %2, adding %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln other candidate(s) would add just as little.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack: the run ends in bin %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run was stopped here, in bin %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %1 closed because its envelope fills it: no corner point is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Bin %1 closed because, with %Ln piece(s) left, every candidate was refused.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Then the run was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bin is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln refused: %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds %1 of waste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds no waste</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::AimBox</name>
    <message>
        <source>a steady ride</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load that stays put: against the front wall, low, level and without holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fewest loading metres in the last load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>smallest box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest box around the cargo. The equipment is only an upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>even weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same weight in every load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bin count only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For benchmarks: the run ends with the fewest bins, and gives no securing advice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the spare room is spent on, once the plan needs the least equipment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change what to pack for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what suits each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A steady ride where there is a door, and the least height elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ArrangeActions</name>
    <message>
        <source>Select &amp;all in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select every box that is on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the &amp;stack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also select all that stands on the selection, to move it as one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the selection a quarter turn on the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tip &amp;over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand the box on another side, if its rotation allows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the tra&amp;y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the selection out of the load and keep it in the tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the selection a place in another load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;dd a load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an empty container, trailer, pallet or carton to the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the load on show; its pieces go to the tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its number:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ArrangePanel</name>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange by &amp;hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move, pin and look inside the load</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::BackgroundReader</name>
    <message>
        <source>You chose %1 for these headings before, but this list is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns and units are read as you chose before for these headings.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Banner</name>
    <message>
        <source>Fit the difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These sizes name no unit, so they count as mm against this equipment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has changed. This plan is out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cargo and the equipment on the left, then pack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::BinDialog</name>
    <message>
        <source>&amp;Keep in my equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits and cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is loaded through a &amp;door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a &amp;pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its &amp;axle loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the &amp;tractor&apos;s axles too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer it by this name in other projects too.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::BinStrip</name>
    <message>
        <source>%1 full</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Loads of the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed loads appear here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::BinStripModel</name>
    <message numerus="yes">
        <source>%1: %Ln piece(s), %2 full, %3</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::BinSummary</name>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the load space that the cargo takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cargo&apos;s weight against the most that may be loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the cargo reaches from the front wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balance, lengthwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balance, across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load on the kingpin or front axle, with the empty vehicle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load on the rear axles, with the empty vehicle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s steering axle, with its own weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It should be within %1 of the middle: the green band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 off centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kingpin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s drive axle, which is %1 of the whole weight.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CapacityDialog</name>
    <message>
        <source>Open as a plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many fit?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the length, width and height of one carton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each count is that of a real plan. Real cartons may bulge, so allow for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;How many fit?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count how many of one carton go into each container, trailer or pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CargoColumns</name>
    <message>
        <source>Length</source>
        <extracomment>A narrow column&apos;s heading; it may be shortened.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight
%1 each</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CargoEditor</name>
    <message>
        <source>Item %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add item</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CargoModel</name>
    <message>
        <source>Type this value again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CargoPanel</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit in which lengths are shown, typed and exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit in which weights are shown, typed and printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the selected cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste cells or a list from a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste as &amp;new items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the rows copied from a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate the selected items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the selected items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What are you loading?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a CSV or Excel file here, paste rows from a spreadsheet, or type them in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::CargoTable</name>
    <message>
        <source>Cargo list</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CartonForm</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the three sides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the cartons are first built onto pallets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the carton may be turned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of one carton. It may stay empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carton</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceBoard</name>
    <message>
        <source>Packing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done: %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceDialog</name>
    <message>
        <source>Use this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare before choosing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What to pack for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cheapest mix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any of the ticked equipment that has a cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each plan uses the equipment that the list has now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give two or more a cost, and their cheapest mix is tried too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest and fullest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the plan that you chose. Undo brings back the one before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare before choosing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack the list into several kinds of equipment, or for each aim, and choose from the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceText</name>
    <message>
        <source>Nothing fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more warning(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) to secure.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heaviest load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length in the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length used</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) left out: %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All loaded, no warnings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of a piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight limit is reached.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CompanyPanel</name>
    <message>
        <source>Keep each group together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit of the class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pieces of a group travel in one load. A group that is too large for one takes the fewest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the rule on groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class that must not travel with another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The class that it must not travel with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class to limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class of which one load may hold only so much.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2, or 500 kg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add this rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a rule on classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a rule on classes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CompareChart</name>
    <message>
        <source>Chart of bins, fill and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can do better than the dashed line. Click a row to see its plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (log scale)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::CompareDialog</name>
    <message>
        <source>Compare methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run all methods again, or stop them and keep the results so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a row to see its plan in the main window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the plan by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No plan can do with fewer than %Ln bin(s). Pick a row to see its plan; Undo brings yours back.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The methods run one after another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has changed since this comparison. Run it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comparison needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Comparison</name>
    <message>
        <source>%L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at the bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Document</name>
    <message>
        <source>Change unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::DragTool</name>
    <message>
        <source>R turns it, T tips it over and Esc puts it back. Drop it on a thumbnail or the tray to take it there.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentMenu</name>
    <message>
        <source>Search the equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the start of a name or a size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trailers, trucks and vans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets and cages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentPanel</name>
    <message>
        <source>Add equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer a further kind of equipment. The cheapest mix is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the cargo onto pallets, and load those.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your equipment was not saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalogue was not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a catalogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalogue has replaced the equipment. Kinds: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load without pallets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget my equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other size…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a catalogue…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose other equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size, payload, tare, cost, door, obstacles, overhang, axles and tractor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved with sizes rounded to millimetres. Loads in inches may not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the preset&apos;s exact figures in inches. What you changed stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overhang %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loaded from the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln obstacle(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln available</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentTicks</name>
    <message>
        <source>Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What one of these costs, in any currency.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Exporter</name>
    <message>
        <source>Save the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture was not copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plan for a phone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load plan has none of those pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load plan was not printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Sent %Ln page(s) to the printer.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::FieldHeader</name>
    <message>
        <source>Not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this column holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Fields</name>
    <message>
        <source>The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the item is called in the plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many equal pieces there are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gross weight of one piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a piece may be turned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stackable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether other cargo may rest on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can carry other cargo, up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that one piece may carry, counting the whole stack above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether it must stand on the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must stand on the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop 1 is unloaded first. Cargo for a later stop never blocks it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unload at stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When not everything fits, higher numbers are loaded first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its colour in pictures, such as #1f77b4 or orange. Empty is automatic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An order, a kit or a customer. The load rules can keep each group together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as food or flammable. The load rules can keep classes apart, and limit them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A box, or a drum. A drum stands upright, and its length and width are its diameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether any cargo may rest on it, or only pieces of the same row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most tiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most pieces of this row in one stack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of tiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room for cargo. For a pallet: the deck, and the height of the load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every box must pass the opening, and is loaded from the front wall toward it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo may reach past each edge of the deck by the overhang.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each side of the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions count from the front wall. A limit includes the empty vehicle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An axle&apos;s position or load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its axles share the kingpin&apos;s load. A position ahead of the trailer&apos;s front wall is negative. The loads when empty are those of the tractor alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The position or load of a tractor&apos;s axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it is called in the plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that its cargo may weigh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it weighs empty. It counts in the gross weight, not against its own payload.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With several kinds of equipment, the cheapest mix is chosen. An empty cost counts as 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of these there are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a curtain-sider is. The loading order and the stops are judged from the right side, as seen from the rear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is loaded from the &amp;side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deck&apos;s height or overhang</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overhang allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kingpin or front axle at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its load when empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rear axles at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steering axle at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its load with no trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive axle at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its least share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the drive axle must carry of the weight of tractor, trailer and cargo, for grip. 0 asks for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive axle&apos;s least share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed parts in the cargo space. Nothing rests on one unless it bears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each side of an obstacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gap between boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit on loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class to keep apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit of a class</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::FileCommands</name>
    <message>
        <source>Cargo lists and projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an empty list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a cargo list or a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open with pre&amp;view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See and choose how a list&apos;s columns and units are read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a &amp;batch of orders…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a list of many orders, to pack each on its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;dd items from a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the rows of another list to this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the list, equipment, rules and plan as a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open and pack a ready-made order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No&amp;tes on the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was skipped or worked out in reading it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes on the file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Findings</name>
    <message>
        <source>Securing. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more like these.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln × %1 left out. %2</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::GeneratorDialog</name>
    <message>
        <source>Bins of side 100. About six items in ten have %1; the others are as in the rest of classes 1 to 5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins of side %1. Every side of an item is from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mostly tall and long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a width of 1 to 50 and other sides of 66 to 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mostly wide and long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a height of 1 to 50 and other sides of 66 to 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mostly wide and tall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a length of 1 to 50 and other sides of 66 to 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mostly large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sides of 50 to 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mostly small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sides of 1 to 50</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any size, bins of 10</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any size, bins of 40</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any size, bins of 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three bins cut to pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three bins of side 100 are cut up at random, so the best plan fills three bins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate a benchmark instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nine classes of Martello, Pisinger and Vigo. Items may not turn, and need no support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the sizes are drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper uses 10 to 90; the standard set 50, 100, 150 and 200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I&amp;nstance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same number always gives the same list. In classes 1 to 8, 1 to 10 are the published ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it as new work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Class %1, %n item(s), instance %2</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::HandlingPanel</name>
    <message>
        <source>Colour…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Select items above to set how they are handled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::HelpCommands</name>
    <message>
        <source>&amp;Quick start and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Estiva</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Estiva</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estiva %1

Plans how boxes go into containers, trucks, pallets and cartons.

Free software under the MIT licence. Built with Qt %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or drop a cargo list (CSV or Excel), paste rows from a spreadsheet, or type them in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the container, trailer or pallet under Equipment, or compare several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Pack. Stop keeps the best plan so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and use the wheel to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Problems, on the right; then export or print the plan from the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no list at all, “How many fit?” in the Plan menu counts one carton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orbit, or nudge the selected boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise or lower the selected boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PgUp, PgDown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide them as far as they go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the next or the previous box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put back a dragged box, or select nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick start and keys</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::HowManyMore</name>
    <message>
        <source>How many &amp;more fit?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count how many more of the selected item fit into this plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First select one item, in the list or in the view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln more of “%1” (fits|fit), with nothing moved and no further equipment.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No more of “%1” were found to fit without moving other cargo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::ImportDialog</name>
    <message>
        <source>The list names no unit for its sizes. The one chosen above is a guess: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They may be inches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They may be centimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remember for lists with these headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a line to see its row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untick every row that has an error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next list with the same headings gets these columns and units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the list as it is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further lines, marked in the table: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import and correct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave out rows with errors (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds several problems. Choose the one to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the column that tells the orders apart, choose “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cargo could be read yet. Choose the heading row, or above each column what it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows have errors. Check what each column holds, untick those rows, or import the list and correct the marked cells there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the columns and units are understood. The first column shows how each row is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pasted text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::InsidePanel</name>
    <message>
        <source>Cut along the length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the cargo nearer the door than this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut along the height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the cargo above this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hide item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide every box of the selected items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Isolate item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the boxes of the selected item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a&amp;ll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the cuts, and show hidden items again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>La&amp;bels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each box&apos;s name on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the cargo is hidden.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Io</name>
    <message>
        <source>“%1” is no value for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a fault in Estiva, not in your input: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends here, and is cut short: %1 should follow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 should have %2 numbers (%3), and has %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a size above zero and within the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>item %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width, height and length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more items than the %1 that its first line gives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, three sides with a flag each, and a quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No side of this box may be vertical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no problem %1: the file holds problems 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more of problem %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the container&apos;s length, width and height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of box types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first of %1 problems is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a size such as 1200x800x1600 nor a preset: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not understood. After the size may come: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight names no unit, and the sizes are in inches or feet. Add lb or kg to the heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This weight is not read. Call it max_weight if it is a limit, or tare if it is the weight when empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds no equipment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a rotation: use fixed, upright or any.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a colour: write it as #1f77b4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All three sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units per carton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume (as a check)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This way up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May be tipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Package numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handling remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must not be turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most tiers, and no more weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority, 1 first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order (each is packed on its own)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF. Ask for the list as .xlsx or CSV, or copy its table and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page or XML, as some programs export under the name .xls. Open it in Excel or LibreOffice and save it as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hidden sheet looks like a cargo list, and is read only if you choose it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an OR-Library file holds several problems to choose from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is too large for the system&apos;s limit on file size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your disk quota is used up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several columns are headed %1. Name one by its number, as in #3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed %1. The headings are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is ambiguous: column %1 (%2) may as well be the one for: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The volume column contradicts the unit of the sizes: they are read as %1, but the volumes show that they are in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The volume is %1, but the sizes give %2 a piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further rows whose volume does not match their sizes: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some weights are merged over several rows, so all are read as weights of whole rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one piece or of the whole row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other weights show that it is the weight of the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total row adds it up, so it is read as the weight of the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One piece would be too heavy for its size, so it is read as the weight of the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The volume is of the row, so the weight is read that way too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is read as the weight of one piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes name no unit and are read as %1, but they look like inches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes such as %1 are unlikely for cargo. Is the unit right?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is read with a point as the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is read with a comma as the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ambiguous: its mark may be for decimals or for thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading stops here, after %L1 errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is missing and is taken as 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units per carton must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estiva does not know the unit in this heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heading names more than one unit, so none is taken from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row is hidden in the spreadsheet, and is read all the same. Rows like this: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has %1 cells and the heading %2. A name or number with %3 in it must be in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the others. Check that none has slipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of this row. It may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name seems to hold whole rows. Look for a stray quotation mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The volumes show that the sizes are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is empty, and cannot be the heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list is empty: there is no cargo below the heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stops are unloaded in the order in which they first appear: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority 1 is loaded first. In the list it becomes the highest number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A higher priority number is loaded first, so 1 comes after 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If 1 means first, read the column as: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not understood, and is read as an empty cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns that are not read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a weight, but is not understood, and is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No quantity column was found, so each row is one piece. Is this the quantity?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No weight column was found. Is this the weight?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is hidden in the spreadsheet, and is read as no other gives: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes are too small for pallets, so they are read as those of what is on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each numbered row is read as one package, and this quantity as what is inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packages are counted from their numbers: 11-20 is ten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is ambiguous.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is ambiguous: the sizes may be of cartons or of pallets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is read as how many there are, not as the number on the package.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is read as product units, and divided by %1 to give the cartons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is ambiguous: it does not fill whole cartons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows like this: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of this cell: %1. Type the number again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula %1 was saved without its value. Open the file in a spreadsheet program and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as you chose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped as unused, with no sizes or weight: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier package has this number and other sizes. Both are read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as further contents of the package in row %1, which counts once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped, above the heading: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as part of the heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped as a total, though it says %L1 and the rows above add up to %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: a total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: its merged cells put it in the same cartons as the row above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped, as its quantity is 0: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a total, but has sizes of its own, and is read as cargo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped: the heading again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another table starts here, with other headings. Its rows are read with the columns and units of the first; better give each table a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has no sizes and no count, and is read as further contents of the packages above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped, as it has no sizes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two cells differ on a handling rule, and the stricter holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not understood, so the careful reading is taken: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers. The piece has no weight, so it carries only its own kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers: a piece carries no more than the weight of %3 like it, %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is read as you chose, but its heading seems to say the opposite: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a handling rule, but is not understood, and has no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heading is only partly understood. It is read as: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter %1 is not the length and the width, so the piece is read as a box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a unit of length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length, width and height are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a length, a width and a height, as in 40x30x20.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not clear which side is which in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This size has no unit, while others have one. It is read as millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heading names the length, width and height. The columns of numbers are taken as length, width, height, quantity and weight, in that order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a size of the product, and the other sizes are of the carton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not look like an outer size, but the list has no other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These look like sizes, but may be part numbers. The list has no other sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column was found for: %1. A cargo list needs sizes: a length, a width and a height, in three columns or in one as 40x30x20.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights name no unit. As the sizes are in inches or feet, they are read as pounds (lb).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a unit of weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row of this package has the same weight, which is counted once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights in the rows of this package are added up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One weight is merged over several rows, and is shared among their pieces by volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight is missing and is taken as 0. Rows like this: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one product unit, and is read as that of a carton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has only a net weight, so the packaging is not counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further errors: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To settle it: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row that names no order is taken to belong to the order above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not packed yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1 × %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no item named %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has pallets, and no pallet is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallet %1 is in another place in row %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %1 has another type in row %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %1 has step %2 twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no bin type named %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has more than the limit of %L1 pieces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column %1 is missing. A plan needs: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins, steps and pallets count from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer size of the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of gravity %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing advice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can use fewer than</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan breaks loading rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged: the value of %1 is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged: %1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has a setting that this Estiva does not know: %1. If a newer Estiva saved it, please update to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JSON file is not an Estiva project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JSON file is not a list of equipment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file was saved by a newer Estiva (file version %1; this one reads up to version %2). Please update Estiva to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged: its plan is for a list that cannot be packed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved plan breaks a rule. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved decisions of HV are damaged, and are left out. The plan itself is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This handling rule is applied to rows of cargo: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has several sizes. Give each a line of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has a count or a weight but no three sizes, and is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line does not say whether %1 is for each piece or for all. It is read as each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running text has a limit of %L1 lines. Give a longer list as a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to read the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cell is longer than the limit of %L1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more than the limit of %L1 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows. A file of many orders may have %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds more than the limit of %L1 cells or %2 MB of text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Save it again as .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has a password. Open it in Excel or LibreOffice and save it as .xlsx, without a password, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADING.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the row&apos;s number, or 0 for a list without a heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the rows&apos; numbers, as in 7,9-12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such field. Use one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an obstacle: write X:Y:Z:LxWxH, as in 1000:0:0:900x250x300.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not name two classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a limit: give a number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a percentage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a spreadsheet error, not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a length in mm, cm, m, in or ft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a weight in kg, g, t, lb or oz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. The file may be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not name its encoding and is read as %1. Check the names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding. Check the names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a binary file, not a list. Save the list as CSV or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds more values than the largest project can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln carton(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Carton %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cartons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest cartons possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln pallet(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest pallets possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln container(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Container %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest containers possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln trailer(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Trailer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest trailers possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln truck(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest trucks possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln load(s)</source>
        <extracomment>A load is one container, trailer, pallet or carton with its cargo.</extracomment>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest loads possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Bin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest bins possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only its own kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only its own kind on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %L1 high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 never travels with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1: at most %2 in one load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The group %1 (%2) is not kept together: it is spread over loads %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups are to stay together, but no row of the list has a group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule names the class %1, but no row of the list has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no equipment to pack into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cargo list is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 pieces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list weighs more than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steering axle must be ahead of the kingpin and the drive axle, and the drive axle ahead of the rear axles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The front axle must be ahead of the rear axle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An axle of the tractor is over its limit with no trailer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the equipment takes it: it is too large for the space or the door, or too heavy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drum stands upright, so its length and its width must both be its diameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An obstacle must lie inside the cargo space, and a pallet can have none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class cannot be kept apart from itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than the limit of %L1 obstacles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is over the limit of %L1 pieces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The support must not be over 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must not be over 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pallet: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too tall: it is %1, and %2 is %3 inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too long: it is %1, and %2 is %3 inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too large: it is %1, and %2 is %3 inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would fit inside if it could be turned any way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too large for the equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will not pass the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too heavy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hangs too far over the pallet&apos;s edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing stopped before its turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would overload an axle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An obstacle is in its way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the limit of its class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room with its group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Will not pass the door: it is %1, and the door of %2 is %3 wide and %4 high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too heavy: one piece weighs %1, and %2 carries %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room left: the pallets or the equipment that may be used are full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room left: all the equipment that may be used is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would overload an axle: one piece weighs %1, and no place was found for it that keeps the axle limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An obstacle is in its way: it is %1, and finds no place beside the obstacles, or no way past them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the limit of its class: one piece is already more than the limit for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No room with its group: %1 is kept together, and no place was found beside the rest of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most cargo possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest cost possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20 ft container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>40 ft container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>40 ft high cube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>45 ft high cube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>13.6 m trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>53 ft trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Euro pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>48 × 40 in pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>45 ft pallet-wide container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20 ft reefer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>40 ft reefer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7.45 m swap body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mega trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>48 ft trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7.5 t truck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>26 ft box truck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panel van</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1200 × 1000 mm pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1100 × 1100 mm pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll cage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep upright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any side up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upright or on its side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upright or on its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by courier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by road</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by sea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chargeable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, %3 up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, on the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>item %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 more pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could tip over unless it is secured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could slide off unless it is secured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure %1 against tipping over: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure %1 against sliding off: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure %1 against falling: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill or brace a gap of %1 at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill or brace %1 gaps, each of %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill or brace %1 smaller gaps too: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a net or bars behind the load, from wall to wall: %1 from the front wall, %2 high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is advice, not a lashing calculation. Left is as seen from the door.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (step %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces of %1 are missing: the plan accounts for %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has too many pieces of %1: %2, and the list has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan leaves out something that is not on the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is left out as too large or heavy, though it fits by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has too many loads: %1, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan uses too many of %1: %2, and the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its equipment is not among those on offer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cargo weighs %1, over the payload of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece is not on the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not have the size that the list gives it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is turned in a way that its rotation rule does not allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches outside the load space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not pass the door as it is turned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must stand on the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has support under %2 of its base, and needs %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would tip: its centre is not over its support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 carries a load of %2, over its limit of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overlaps %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %3 from %2, and the gap must be %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not stackable, but %2 rests on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is under %2, which is for a later stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is kept from the open side by %2, which is for a later stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is kept from the door by %2, which is for a later stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan uses too many pallets: %1, and there are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is on a pallet that is not the one given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reaches outside its pallet&apos;s load space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 carries %2, over its payload of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is for another stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no level top, but %2 rests on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs into an obstacle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rests on an obstacle that bears nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be brought past the obstacles as it is turned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 carries only its own kind, but %2 rests on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is stacked %2 high, and its limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must not travel with %2: the classes %3 and %4 are kept apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes the class %2 over its limit: the load has %3, and may have %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is parted from its group %2, which is kept together: it is in %3 loads, and needs only %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is of another group or class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the open side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the door.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would reach outside the load space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would not pass the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must stand on the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cargo would be over the payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another box is in the way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would not have enough support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a box that is not stackable would have one on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a box would carry more than it may</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cargo for an earlier stop would be blocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the boxes could not be loaded in any order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an obstacle is in the way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would not get past the obstacles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a piece that carries only its own kind would have another on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its stack would have too many tiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its class is kept apart from one that is on board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its class would be over its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, step %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length ahead of the middle; it should be within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length behind the middle; it should be within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the width to one side; it should be within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The front axle or kingpin carries %1, over its limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tractor&apos;s steering axle carries %1, over its limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1, over its limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1 of the whole weight, and needs %2 for grip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would tip over if tilted by %1°: its centre of gravity is too high or too near an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rear axles carry %1, over their limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every sheet is hidden. The first is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several sheets look like cargo lists: %1. Only the first is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no worksheet. Save the list as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A temporary copy of the workbook could not be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unzips to more than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::JobRunner</name>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Legend</name>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::LoadPlanDialog</name>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages of the load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading s&amp;teps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow each load with its walls or layers, a picture for each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of a page shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close without saving or printing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save these pages as a PDF file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a printer and the pages to print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::MainWindow</name>
    <message>
        <source>Main toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estiva closes when this is done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop one file at a time. To join lists, use “Add items from a file” in the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ObstacleEditor</name>
    <message>
        <source>Picture of the equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From
front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From
left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From
floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bears
cargo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an obstacle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel arches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refrigeration unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gooseneck step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Opener</name>
    <message>
        <source>Checking the plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estiva closed before “%1” was saved. There is a copy from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask &amp;next time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy some rows in a spreadsheet first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds orders that are each packed on their own. Open it instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln item(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(and %Ln more: see “Notes on the file” in the File menu)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::OrdersModel</name>
    <message>
        <source>Out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not packed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed in</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::OrdersPanel</name>
    <message>
        <source>Orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack &amp;all orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack each order on its own, with this equipment and these rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All orders as Excel workbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each order, as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All orders&apos; plans as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing all orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing all orders was stopped by this change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a plan: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export all orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some orders have no plan, or one that is out of date. Pack all orders first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Overview</name>
    <message>
        <source>&amp;All loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all loads side by side; click a box to go to its load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out all loads</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PackBar</name>
    <message>
        <source>recommended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>least waste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by shelves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>annealing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a plan, or stop and keep the best so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep &amp;improving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search on from this plan; the result is never worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best gives the tightest plans. The others are classic methods, for study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long to search. It ends early once the plan stops getting better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan on show was made before this choice. Pack again to follow it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick, %L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal, %L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thorough, %L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 rounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed: %1, %2 full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) (is|are) left out: see Problems.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Packer</name>
    <message>
        <source>Pack</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PageView</name>
    <message>
        <source>Drawing the page…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PalletView</name>
    <message>
        <source>One pa&amp;llet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the selected piece&apos;s pallet by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gross</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Panels</name>
    <message>
        <source>Equipment and rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to the first problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to pack yet. Add some cargo first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct this before packing. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PatternDialog</name>
    <message>
        <source>Pallet pa&amp;tterns…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the best ways to stack one item on the pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item to fill the pallet with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pallet patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pack with this pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for patterns…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This item does not fit the pallet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height and weight include the pallet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 a layer · layers: %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 interlocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack with a pattern</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PictureDialog</name>
    <message>
        <source>Export picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture, reduced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The view as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A loading step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the plan&apos;s loads to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wall or layer, numbered as in the load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the load is seen from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Names on the boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names on the boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each item&apos;s name on the faces that are large enough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the equipment&apos;s length, width and height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Num&amp;ber:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;tep:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen f&amp;rom:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In pixels; a larger picture is a sharper one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG opens anywhere; SVG stays sharp at any size and can be edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close without exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the picture on the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PinActions</name>
    <message>
        <source>&amp;Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the selection, and what it stands on, in place when the rest is repacked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;in load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this load just as it is when the rest is repacked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove every pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repack the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pack all that is not pinned again, around what is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repack the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the plan as it is where it still holds, and pack only what is new or left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding what can stay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the marked cells of the list and the equipment first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some boxes are pinned. Pack ignores pins.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PlanEditor</name>
    <message>
        <source>Allow edits that &amp;break rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make an edit even if it breaks a rule. The pieces stay red, and every export says so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edit failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the finished plan first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a box first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan now breaks a rule: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not done. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PositionForm</name>
    <message>
        <source>Distance from the front wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance from the side wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Type another and press Enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a box to move it. Ctrl+click selects several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no finished plan to arrange yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>That position is outside the load space.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::PreviewModel</name>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the package of row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs correcting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None. Everything is loaded, and every rule is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to go to the cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ProjectKeeper</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estiva projects (*.estiva)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this work as a project?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1” as a project?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ReadingControls</name>
    <message>
        <source>S&amp;heet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet that holds the cargo list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the file&apos;s problems to open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>He&amp;ading row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row in which the heading starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sizes in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrules the headings; a unit inside a cell still counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settles numbers such as 1.200</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change this if the names look garbled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the list says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonnes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ounces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greek</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sizes in (a guess)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::RulesPanel</name>
    <message>
        <source>Gap between boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least gap between boxes that stand side by side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of a raised box&apos;s base must rest on other boxes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most containers, trailers, pallets or cartons that the plan may use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only warn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axle limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether Best adds a vehicle before it overloads an axle. The other methods only warn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interlocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers on a pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether each layer crosses the joints of the one below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as usual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode of freight, which sets what a cubic metre is charged as.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support under a raised box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least this share of its base rests on others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room for hands, straps or bulging cartons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most this many loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest priorities go in; the rest is listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeping them may take a further vehicle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interlocked layers hold together; columns carry more weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carriers charge light cargo by its volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the most loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change axle limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the mode of freight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the gap</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Samples</name>
    <message>
        <source>Small carton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium carton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Large carton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export order in a 40 ft container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trailer with three stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed pallet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases onto pallets, pallets into a trailer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parcel in the cheapest carton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch of web orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Benchmark instance of 50 boxes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::SceneView</name>
    <message>
        <source>3D view of the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys turn the view, Shift and the arrows move it, plus and minus zoom, and N and B select the next piece and the one before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the 3D view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D acceleration is not available, so this view may be slower. Everything else works.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::StepPanel</name>
    <message>
        <source>What if HV took this one?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch HV pack this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HV&apos;s decisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading order of the finished plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After HV&apos;s decisions, the boxes are put in loading order and balanced, and a light load may move to a smaller bin. So the finished plan may look different.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happens at this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See what fits at one corner point. You can also click it in the view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates, the best first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item, size as placed, corner point and added waste. Select one to see it in the view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a step to go there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select another candidate; HV takes it and packs the rest, for you to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A next box may go here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step&apos;s box made it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Just used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step&apos;s box went here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unpacked item may go here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates for the first step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates of this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step, at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next, at %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::StopNames</name>
    <message>
        <source>Customer or town</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest number is unloaded first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the &amp;stops…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each stop a name, for the view and the printed plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the stops</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::SummaryPanel</name>
    <message>
        <source>Proved: no plan loads more or costs less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: the list has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower bound: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can use fewer than %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still packing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1, stopped after %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1, %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the cargo, choose the equipment and press Pack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::TableExports</name>
    <message>
        <source>The list as it is now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets for the summary, each piece&apos;s place and what is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan as &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each piece, in loading order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan as &amp;JSON…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The summary and each piece&apos;s place, for other programs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo list as Excel &amp;workbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cargo &amp;list as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Po&amp;unds in CSV and JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise these have kilograms, which other programs expect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the cargo list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some cells hold invalid values. Correct the marked cells first, or save a project, which keeps them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>list</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::TimelineBar</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to go through the steps. The arrow keys take one step, and Space plays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps per second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boxes of the earlier steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline the box of this step, and show the others pale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a next box may go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In blue: the boxes, with all the space behind, beside and under them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In red: the part of the envelope that no box fills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump to the start of a bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::TraceExporter</name>
    <message>
        <source>Export the steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the steps: each picture gets its number after this name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures (*.png);;SVG pictures (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists. Replace it and the pictures that follow it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting the steps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln picture(s), starting with %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Tray</name>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tray of unplaced pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces that are not loaded. Drag one into the view, or press Enter to load it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find one piece of the tray&apos;s chosen row a place in the load on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load as many pieces of the tray&apos;s chosen row as fit in the load on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop boxes here to take them out of the plan.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::UndoCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::ViewCommands</name>
    <message>
        <source>&amp;3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look from above the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Side view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look from the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Door view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look in through the door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit in the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner &amp;points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the corner points, where a next box could go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of &amp;gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the centre of gravity and the axle loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing ad&amp;vice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the pieces that could fall, the gaps to fill and the net behind the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;revious load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;arge view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the panels to make the view large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the ne&amp;xt area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the keyboard to the next part of the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Th&amp;eme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Estiva next starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Viewport</name>
    <message>
        <source>Add a container, trailer or pallet under Equipment.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::VolumePlot</name>
    <message>
        <source>Envelope %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waste %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of envelope, packed volume and waste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelope, packed volume and waste at each step, as shares of the bin. Click to go to a step.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::WhatIf</name>
    <message>
        <source>HV is packing the rest…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At step %1, HV takes %2 at %3, and packs the rest by itself.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::WhatIfDialog</name>
    <message>
        <source>The bins of both plans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s), %1 full</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln left out</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)
%1 full</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What if</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That takes as many bins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>That saves %Ln bin(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That takes %Ln more bin(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The bins before bin %L1 stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Only %Ln bin(s) (is|are) shown.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Use this plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the plan. Undo brings the old one back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep the original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change nothing.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>estiva::Workbench</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for other programs (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for Excel with decimal points (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for Excel with decimal commas (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan yet. Press Pack first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks the rules in %Ln place(s)(:|, such as:)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The list has changed since this plan was made. The plan shows the list as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export this plan?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans how boxes go into containers, trucks, pallets and cartons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cargo list, benchmark file or project to open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
