<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>BinSheet</name>
    <message>
        <source>Unit number</source>
        <translation>N.º de unidad</translation>
    </message>
    <message>
        <source>Seal or label</source>
        <translation>Precinto o etiqueta</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>Cargado por</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Load space %1</source>
        <translation>Espacio de carga %1</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>Interior %1</translation>
    </message>
    <message>
        <source>Obstacles are drawn in grey</source>
        <translation>Los obstáculos se dibujan en gris</translation>
    </message>
    <message>
        <source>Loaded from the right side</source>
        <translation>Se carga por el lado derecho</translation>
    </message>
    <message>
        <source>Door %1 × %2</source>
        <translation>Puerta %1 × %2</translation>
    </message>
    <message>
        <source>Overhang up to %1</source>
        <translation>Voladizo de hasta %1</translation>
    </message>
    <message>
        <source>Payload %1</source>
        <translation>Carga útil %1</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bultos</translation>
    </message>
    <message>
        <source>in each</source>
        <translation>por unidad</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Peso de la carga</translation>
    </message>
    <message>
        <source>%1 of the payload</source>
        <translation>%1 de la carga útil</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Largo usado</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 libres</translation>
    </message>
    <message>
        <source>Load height</source>
        <translation>Altura de carga</translation>
    </message>
    <message>
        <source>%1 with the pallet</source>
        <translation>%1 con el palé</translation>
    </message>
    <message>
        <source>Pallets: %L1</source>
        <translation>Palés: %L1</translation>
    </message>
    <message>
        <source>Outer size of the load: %1</source>
        <translation>Medidas exteriores de la carga: %1</translation>
    </message>
    <message>
        <source>Gross weight: %1</source>
        <translation>Peso bruto: %1</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Desde arriba</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>De lado</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 from the front wall, %2 from the left wall, %3 above the floor.</source>
        <translation>Centro de gravedad: a %1 de la pared frontal, %2 de la pared izquierda y %3 del piso.</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 along, %2 across, %3 up.</source>
        <translation>Centro de gravedad: %1 a lo largo, %2 a lo ancho, %3 de altura.</translation>
    </message>
    <message>
        <source>That is within %1 of the middle, lengthwise and across.</source>
        <translation>Queda a no más de %1 del centro, a lo largo y a lo ancho.</translation>
    </message>
    <message>
        <source>That is within %1 of the middle across.</source>
        <translation>Queda a no más de %1 del centro a lo ancho.</translation>
    </message>
    <message>
        <source>Axle loads: front %1 of %2, rear %3 of %4.</source>
        <translation>Cargas por eje: delantero %1 de %2, trasero %3 de %4.</translation>
    </message>
    <message>
        <source>Tractor: steering axle %1 of %2, drive axle %3 of %4, which is %5 of the whole weight.</source>
        <translation>Tractor: eje directriz %1 de %2, eje motriz %3 de %4, que es el %5 del peso total.</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Sujeción</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Handling</source>
        <translation>Manejo</translation>
    </message>
</context>
<context>
    <name>BuildSheet</name>
    <message>
        <source>Pallet %1</source>
        <translation>Palé %1</translation>
    </message>
    <message>
        <source>Pallets %1</source>
        <translation>Palés %1</translation>
    </message>
    <message>
        <source>Make %L1 of these</source>
        <translation>Prepare %L1 iguales</translation>
    </message>
    <message>
        <source>Layers from the deck up, seen from above</source>
        <translation>Capas desde la base, vistas desde arriba</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Capa %1</translation>
    </message>
    <message>
        <source>Layers %1</source>
        <translation>Capas %1</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bultos</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>with the pallet</source>
        <translation>con el palé</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
</context>
<context>
    <name>CargoWords</name>
    <message>
        <source>Row %L1</source>
        <translation>Fila %L1</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Este lado arriba</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Solo en el piso</translation>
    </message>
    <message>
        <source>Nothing on top</source>
        <translation>Nada encima</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>Máx. %1 encima</translation>
    </message>
    <message>
        <source>%1 %2 (%L3 alike)</source>
        <extracomment>&quot;Containers 1–3 (3 alike)&quot;</extracomment>
        <translation>%1 %2 (%L3 iguales)</translation>
    </message>
    <message>
        <source>Mixed: %L1 items</source>
        <translation>Mixto: %L1 artículos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 de llenado</translation>
    </message>
    <message>
        <source>A piece with a warning sign could fall, a see-through block is a gap to fill, and the mesh is a net or bars.</source>
        <translation>Un bulto con señal de aviso podría caer, un bloque transparente es un hueco por rellenar y la malla es una red o barras.</translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message numerus="yes">
        <source>Lifting this would leave %Ln piece(s) without enough support.</source>
        <translation>
            <numerusform>Al levantar esto, %Ln bulto quedaría sin apoyo suficiente.</numerusform>
            <numerusform>Al levantar esto, %Ln bultos quedarían sin apoyo suficiente.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instructions</name>
    <message>
        <source>Loading from the side</source>
        <translation>Carga por el lateral</translation>
    </message>
    <message>
        <source>Loading, wall by wall</source>
        <translation>Carga, pared por pared</translation>
    </message>
    <message>
        <source>Loading, layer by layer</source>
        <translation>Carga, capa por capa</translation>
    </message>
    <message>
        <source>Securing advice for this step</source>
        <translation>Consejos de sujeción para este paso</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Paso %L1 de %L2</translation>
    </message>
    <message>
        <source>Load from the right side, the far side first. Left is as seen from the rear.</source>
        <translation>Cargue por el lado derecho, empezando por el lado opuesto. La izquierda es la vista desde atrás.</translation>
    </message>
    <message>
        <source>Build each wall from the floor up. Left is as seen from the door.</source>
        <translation>Levante cada pared desde el piso. La izquierda es la vista desde la puerta.</translation>
    </message>
    <message>
        <source>In the view from above, positions count from the lower left corner: along is to the right, across is up the page.</source>
        <translation>En la vista superior, las posiciones se miden desde la esquina inferior izquierda: a lo largo es hacia la derecha; a lo ancho, hacia arriba en la página.</translation>
    </message>
    <message>
        <source>New pallets carry their number; those loaded before are pale.</source>
        <translation>Los palés nuevos llevan su número; los ya cargados se ven pálidos.</translation>
    </message>
    <message>
        <source>New pieces carry their letter; those loaded before are pale.</source>
        <translation>Los bultos nuevos llevan su letra; los ya cargados se ven pálidos.</translation>
    </message>
    <message>
        <source>%L1 of %L2 loaded</source>
        <translation>Cargados: %L1 de %L2</translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palé %1</translation>
    </message>
    <message>
        <source>%1 (tipped)</source>
        <translation>%1 (tumbado)</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bultos</translation>
    </message>
    <message>
        <source>Deep × wide × high</source>
        <translation>Fondo × ancho × alto</translation>
    </message>
    <message>
        <source>Along × across × up</source>
        <translation>Largo × ancho × alto</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Desde el frente</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>A lo largo</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Desde la izq.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>A lo ancho</translation>
    </message>
    <message>
        <source>From the floor</source>
        <translation>Desde el piso</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Altura</translation>
    </message>
</context>
<context>
    <name>LoadPlan</name>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Este plan infringe las reglas de carga</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>No se pudo crear el PDF.</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>Load from the tray</source>
        <translation>Cargar desde la bandeja</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>No free place in load %1 keeps to the rules.</source>
        <translation>Ningún lugar libre de la carga %1 cumple las reglas.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Tip over</source>
        <translation>Tumbar</translation>
    </message>
    <message>
        <source>Only a single box can be tipped, and only if its rotation allows another side up.</source>
        <translation>Solo se puede tumbar una caja a la vez, y solo si su rotación admite otra cara arriba.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Empujar</translation>
    </message>
    <message>
        <source>It goes no further that way.</source>
        <translation>No avanza más en esa dirección.</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>Mover a otra carga</translation>
    </message>
    <message>
        <source>It is there already.</source>
        <translation>Ya está ahí.</translation>
    </message>
    <message>
        <source>Move to the tray</source>
        <translation>Mover a la bandeja</translation>
    </message>
    <message>
        <source>Add a load first.</source>
        <translation>Añada primero una carga.</translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation>Añadir una carga</translation>
    </message>
    <message>
        <source>Remove a load</source>
        <translation>Quitar una carga</translation>
    </message>
    <message>
        <source>That load is gone already.</source>
        <translation>Esa carga ya no existe.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>Página %L1 de %L2</translation>
    </message>
</context>
<context>
    <name>Palette</name>
    <message>
        <source>No stop</source>
        <translation>Sin parada</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Hasta %1</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Sin grupo</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Sin clase</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Load carried</source>
        <translation>Peso soportado</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into, such as pt-BR</extracomment>
        <translation>es</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Este plan infringe las reglas de carga</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>Ticks will be forgotten when this page closes. To keep them, open the file in a web browser that may store data.</source>
        <translation>Las marcas se perderán al cerrar esta página. Para conservarlas, abra el archivo en un navegador que pueda guardar datos.</translation>
    </message>
    <message>
        <source>First build the pallets</source>
        <translation>Primero prepare los palés</translation>
    </message>
    <message>
        <source>Then load</source>
        <translation>Luego cargue</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin cargar</translation>
    </message>
    <message>
        <source>Clear all ticks</source>
        <translation>Borrar las marcas</translation>
    </message>
    <message>
        <source>Clear all the ticks of this plan?</source>
        <translation>¿Borrar todas las marcas de este plan?</translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation>Avisos: %L1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Cuál de ellos</translation>
    </message>
    <message>
        <source>No. %L1</source>
        <translation>N.º %L1</translation>
    </message>
    <message>
        <source>This picture is left out to keep the file small. The PDF has it.</source>
        <translation>Esta imagen se omite para reducir el archivo. Está en el PDF.</translation>
    </message>
    <message>
        <source>When it is built</source>
        <translation>Una vez preparado</translation>
    </message>
    <message>
        <source>Tick each pallet when it is built</source>
        <translation>Marque cada palé cuando esté preparado</translation>
    </message>
    <message>
        <source>When it is loaded</source>
        <translation>Una vez cargado</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Sujeción</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Mercancía</translation>
    </message>
    <message>
        <source>Check the securing</source>
        <translation>Revise la sujeción</translation>
    </message>
    <message>
        <source>This step needs securing: see below.</source>
        <translation>Este paso requiere sujeción: vea abajo.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Cargado</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
</context>
<context>
    <name>PosterMaker</name>
    <message>
        <source>This is advice, not a lashing calculation.</source>
        <translation>Esto es un consejo, no un cálculo de amarre.</translation>
    </message>
    <message>
        <source>%1 of %L2</source>
        <translation>%1 de %L2</translation>
    </message>
    <message>
        <source>%1 has no step %L2.</source>
        <translation>%1 no tiene paso %L2.</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Paso %L1 de %L2</translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 de llenado</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules.</source>
        <translation>Este plan infringe las reglas de carga.</translation>
    </message>
    <message>
        <source>Left out of the plan: %1.</source>
        <translation>Fuera del plan: %1.</translation>
    </message>
</context>
<context>
    <name>PosterPainter</name>
    <message numerus="yes">
        <source>%Ln more warning(s)</source>
        <translation>
            <numerusform>%Ln aviso más</numerusform>
            <numerusform>%Ln avisos más</numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of %L1 × %L2 pixels.</source>
        <translation>No hay memoria suficiente para una imagen de %L1 × %L2 píxeles.</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>The picture could not be encoded.</source>
        <translation>No se pudo codificar la imagen.</translation>
    </message>
</context>
<context>
    <name>PrintingText</name>
    <message>
        <source>Load plan as &amp;PDF…</source>
        <translation>Plan de carga en &amp;PDF…</translation>
    </message>
    <message>
        <source>Preview the paperwork for the loading dock, and save it</source>
        <translation>Ver y guardar los documentos para el muelle de carga</translation>
    </message>
    <message>
        <source>Load plan for a p&amp;hone…</source>
        <translation>Plan de carga para &amp;teléfono…</translation>
    </message>
    <message>
        <source>Save the loading steps as one web page that works offline</source>
        <translation>Guardar los pasos de carga en una página web que funciona sin conexión</translation>
    </message>
    <message>
        <source>P&amp;icture as PNG or SVG…</source>
        <translation>&amp;Imagen PNG o SVG…</translation>
    </message>
    <message>
        <source>Save a picture of the view, one load, all loads or a loading step</source>
        <translation>Guardar una imagen de la vista, de una carga, de todas o de un paso de carga</translation>
    </message>
    <message>
        <source>Copy pict&amp;ure</source>
        <translation>Copiar &amp;imagen</translation>
    </message>
    <message>
        <source>Put a picture of the view on the clipboard</source>
        <translation>Copiar una imagen de la vista al portapapeles</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Preview the load plan, and print it</source>
        <translation>Ver el plan de carga e imprimirlo</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Open side</source>
        <translation>Lado abierto</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Puerta</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Drive axle: %1 of %2</source>
        <translation>Eje motriz: %1 de %2</translation>
    </message>
    <message>
        <source>Steering axle: %1 of %2</source>
        <translation>Eje directriz: %1 de %2</translation>
    </message>
    <message>
        <source>Cargo %1</source>
        <translation>Mercancía %1</translation>
    </message>
    <message>
        <source>At x %1 · y %2 · z %3</source>
        <translation>En x %1 · y %2 · z %3</translation>
    </message>
    <message>
        <source>%1, step %2 of %3</source>
        <translation>%1, paso %2 de %3</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>No apilable</translation>
    </message>
    <message>
        <source>Carries at most %1</source>
        <translation>Soporta hasta %1</translation>
    </message>
    <message>
        <source>Double-click to open its pallet</source>
        <translation>Doble clic para abrir su palé</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Solo en el piso</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijado</translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>The load so far</source>
        <translation>La carga hasta ahora</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>De cerca</translation>
    </message>
    <message>
        <source>From the open side</source>
        <translation>Desde el lado abierto</translation>
    </message>
    <message>
        <source>From the door</source>
        <translation>Desde la puerta</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Desde arriba</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>HV fills one bin at a time. A box may only go at a &lt;b&gt;corner point&lt;/b&gt;; an empty bin has one.</source>
        <translation>HV llena las unidades de una en una. Una caja solo puede ir en un &lt;b&gt;punto de esquina&lt;/b&gt;; una unidad vacía tiene uno.</translation>
    </message>
    <message>
        <source>The &lt;b&gt;envelope&lt;/b&gt; (blue) is the boxes with all the space behind, beside and under them. HV never goes back into it, so what is empty there is &lt;b&gt;waste&lt;/b&gt; (red).</source>
        <translation>La &lt;b&gt;envolvente&lt;/b&gt; (azul) son las cajas con todo el espacio detrás, al lado y debajo de ellas. HV nunca vuelve a ella, así que lo que queda vacío ahí es &lt;b&gt;desperdicio&lt;/b&gt; (rojo).</translation>
    </message>
    <message>
        <source>At each step HV tries every unpacked item at every corner point, and takes the pair that adds the &lt;b&gt;least waste&lt;/b&gt;; on a tie, the larger item. When nothing fits, it opens the next bin.</source>
        <translation>En cada paso, HV prueba cada artículo pendiente en cada punto de esquina y elige el par que añade &lt;b&gt;menos desperdicio&lt;/b&gt;; si hay empate, el artículo mayor. Cuando nada cabe, abre la siguiente unidad.</translation>
    </message>
    <message>
        <source>This step&apos;s box took the corner point %1.</source>
        <translation>La caja de este paso ocupó el punto de esquina %1.</translation>
    </message>
    <message>
        <source>The corner point %1.</source>
        <translation>El punto de esquina %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could go here next.</source>
        <translation>
            <numerusform>%Ln candidato podría ir aquí a continuación.</numerusform>
            <numerusform>%Ln candidatos podrían ir aquí a continuación.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could have gone here.</source>
        <translation>
            <numerusform>%Ln candidato podría haber ido aquí.</numerusform>
            <numerusform>%Ln candidatos podrían haber ido aquí.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack.</source>
        <translation>No queda nada por estibar.</translation>
    </message>
    <message>
        <source>Nothing fits here.</source>
        <translation>Aquí no cabe nada.</translation>
    </message>
    <message numerus="yes">
        <source>The rules allowed %Ln candidate(s).</source>
        <translation>
            <numerusform>Las reglas admitieron %Ln candidato.</numerusform>
            <numerusform>Las reglas admitieron %Ln candidatos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the order in which a crew loads the finished plan. The corner points and the envelope are those of the boxes loaded so far.</source>
        <translation>Este es el orden en que el personal carga el plan terminado. Los puntos de esquina y la envolvente son los de las cajas cargadas hasta ahora.</translation>
    </message>
    <message>
        <source>Bin %L1 is loaded.</source>
        <translation>La unidad %L1 está cargada.</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Sin espacio</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Puerta</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Solo en el piso</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Apoyo</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>No apilable</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Peso encima</translation>
    </message>
    <message>
        <source>Stop order</source>
        <translation>Orden de paradas</translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation>Obstáculo</translation>
    </message>
    <message>
        <source>Other kind</source>
        <translation>Otro tipo</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>%1×%2×%3 at %4</source>
        <translation>%1×%2×%3 en %4</translation>
    </message>
    <message>
        <source>The finished plan may differ from these decisions: it is put in loading order, and balanced.</source>
        <translation>El plan terminado puede diferir de estas decisiones: se pone en orden de carga y se equilibra.</translation>
    </message>
    <message>
        <source>Press Play under the view, or pick a step, to see the plan being loaded.</source>
        <translation>Pulse Reproducir bajo la vista, o elija un paso, para ver cómo se carga el plan.</translation>
    </message>
    <message>
        <source>Once there is a plan, you can play it here step by step.</source>
        <translation>Cuando haya un plan, podrá reproducirlo aquí paso a paso.</translation>
    </message>
    <message>
        <source>The HV method can also show why it put each box where it did.</source>
        <translation>El método HV también puede mostrar por qué puso cada caja en su lugar.</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Unidad %L1</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Comparar métodos…</translation>
    </message>
    <message>
        <source>Run every method on this list, and compare bins, fill and time.</source>
        <translation>Ejecutar todos los métodos con esta lista y comparar unidades, llenado y tiempo.</translation>
    </message>
    <message>
        <source>&amp;Generate a benchmark instance…</source>
        <translation>&amp;Generar una instancia de prueba…</translation>
    </message>
    <message>
        <source>Open an instance of one of the nine classes of the literature.</source>
        <translation>Abrir una instancia de una de las nueve clases de la literatura.</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>at least %L1 needed</source>
        <translation>mínimo necesario: %L1</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Bultos cargados</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>de %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Peso de la carga</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules. Correct it before loading.</source>
        <translation>Este plan infringe las reglas de carga. Corríjalo antes de cargar.</translation>
    </message>
    <message>
        <source>Left out: %1. They are listed below.</source>
        <translation>Sin cargar: %1. Vea la lista más abajo.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more warning(s): see the pages that follow.</source>
        <translation>
            <numerusform>%Ln aviso más: vea las páginas siguientes.</numerusform>
            <numerusform>%Ln avisos más: vea las páginas siguientes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bultos</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Pieces in each</source>
        <translation>Bultos c/u</translation>
    </message>
    <message>
        <source>Weight of each</source>
        <translation>Peso c/u</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Palés</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palé</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Mercancía</translation>
    </message>
    <message>
        <source>Pieces on each</source>
        <translation>Bultos por palé</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin cargar</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Listed</source>
        <translation>En lista</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Cargados</translation>
    </message>
    <message>
        <source>Support was not required: boxes may float.</source>
        <translation>No se exigió apoyo: puede haber cajas en el aire.</translation>
    </message>
    <message>
        <source>A raised box needs %1 of its base supported.</source>
        <translation>Una caja elevada necesita apoyo en el %1 de su base.</translation>
    </message>
    <message>
        <source>Boxes stand at least %1 apart.</source>
        <translation>Las cajas están separadas al menos %1.</translation>
    </message>
    <message>
        <source>Groups are kept together.</source>
        <translation>Los grupos se mantienen juntos.</translation>
    </message>
    <message>
        <source>Advice on securing is no lashing calculation.</source>
        <translation>Los consejos de sujeción no son un cálculo de amarre.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Step &amp;through</source>
        <translation>Paso a pas&amp;o</translation>
    </message>
    <message>
        <source>Show the plan step by step, or go back to the finished plan.</source>
        <translation>Mostrar el plan paso a paso o volver al plan terminado.</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>Play or pause the steps.</source>
        <translation>Reproducir o pausar los pasos.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Paso &amp;siguiente</translation>
    </message>
    <message>
        <source>Place the next box.</source>
        <translation>Colocar la siguiente caja.</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>Take the last box back.</source>
        <translation>Retirar la última caja.</translation>
    </message>
    <message>
        <source>Ne&amp;xt bin</source>
        <translation>&amp;Unidad siguiente</translation>
    </message>
    <message>
        <source>Jump to the start of the next bin.</source>
        <translation>Saltar al inicio de la unidad siguiente.</translation>
    </message>
    <message>
        <source>Pre&amp;vious bin</source>
        <translation>U&amp;nidad anterior</translation>
    </message>
    <message>
        <source>Jump to the start of the bin before.</source>
        <translation>Saltar al inicio de la unidad anterior.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Inicio</translation>
    </message>
    <message>
        <source>Go to the start, with nothing loaded.</source>
        <translation>Ir al inicio, sin nada cargado.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Fin</translation>
    </message>
    <message>
        <source>Go to the last step.</source>
        <translation>Ir al último paso.</translation>
    </message>
    <message>
        <source>This load&apos;s steps as pictures…</source>
        <translation>Pasos de esta carga como imágenes…</translation>
    </message>
    <message>
        <source>A numbered picture of each step in this load, from where the view looks.</source>
        <translation>Una imagen numerada de cada paso de esta carga, desde el punto de vista actual.</translation>
    </message>
    <message>
        <source>All steps as pictures…</source>
        <translation>Todos los pasos como imágenes…</translation>
    </message>
    <message>
        <source>A numbered picture of every step.</source>
        <translation>Una imagen numerada de cada paso.</translation>
    </message>
    <message>
        <source>Steps as CSV…</source>
        <translation>Pasos en CSV…</translation>
    </message>
    <message>
        <source>A row for each step, with the figures of the Steps tab.</source>
        <translation>Una fila por paso, con las cifras de la pestaña Pasos.</translation>
    </message>
    <message>
        <source>Watch HV</source>
        <translation>Ver HV</translation>
    </message>
    <message>
        <source>HV needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>HV necesita una lista de carga sin celdas marcadas y una unidad donde estibarla.</translation>
    </message>
    <message>
        <source>HV&apos;s decisions are shown for one stage. Remove the pallet under Equipment, or make it the bin.</source>
        <translation>Las decisiones de HV se muestran para una sola etapa. Quite el palé en Equipo o úselo como unidad.</translation>
    </message>
    <message>
        <source>Pack with HV</source>
        <translation>Estibar con HV</translation>
    </message>
    <message>
        <source>This is HV&apos;s plan. Undo brings back the one before.</source>
        <translation>Este es el plan de HV. Deshacer recupera el anterior.</translation>
    </message>
    <message>
        <source>&amp;Watch HV pack this list</source>
        <translation>&amp;Ver a HV estibar esta lista</translation>
    </message>
    <message>
        <source>Pack with HV and go through its decisions. Undo brings back the plan before.</source>
        <translation>Estibar con HV y recorrer sus decisiones. Deshacer recupera el plan anterior.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>The tie goes to the larger item.</source>
        <translation>El empate lo gana el artículo mayor.</translation>
    </message>
    <message>
        <source>None is a larger item, so the corner point nearest the front wall wins (then the lowest, then the leftmost).</source>
        <translation>Ningún artículo es mayor, así que gana el punto de esquina más cercano a la pared frontal (luego el más bajo, luego el de más a la izquierda).</translation>
    </message>
    <message>
        <source>None is a larger item, so the lowest corner point wins (then the one nearest the front wall, then the leftmost).</source>
        <translation>Ningún artículo es mayor, así que gana el punto de esquina más bajo (luego el más cercano a la pared frontal, luego el de más a la izquierda).</translation>
    </message>
    <message>
        <source>Another item is just as large, so HV takes them in a fixed order.</source>
        <translation>Otro artículo es igual de grande, así que HV los toma en un orden fijo.</translation>
    </message>
    <message>
        <source>The next best is the same item turned; HV takes the way of which the bin holds most, then the shorter one.</source>
        <translation>La siguiente opción es el mismo artículo girado; HV elige la orientación con la que caben más en la unidad, y luego la más corta.</translation>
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
        <translation>%1 L</translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation>Artículo %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · bin %3 of %4</source>
        <translation>Paso %1 de %2 · unidad %3 de %4</translation>
    </message>
    <message>
        <source>The bin is empty, and has one corner point.</source>
        <translation>La unidad está vacía y tiene un punto de esquina.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds %3 of waste.</source>
        <translation>%1 va a %2 y añade %3 de desperdicio.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and fills %3 of waste.</source>
        <translation>%1 va a %2 y rellena %3 de desperdicio.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds no waste.</source>
        <translation>%1 va a %2 y no añade desperdicio.</translation>
    </message>
    <message>
        <source>Packed %1 + waste %2 = envelope %3</source>
        <translation>Estibado %1 + desperdicio %2 = envolvente %3</translation>
    </message>
    <message>
        <source>It is the only candidate that the rules allow.</source>
        <translation>Es el único candidato que admiten las reglas.</translation>
    </message>
    <message>
        <source>The bins are limited, and every other candidate has a lower priority.</source>
        <translation>Las unidades son limitadas y los demás candidatos tienen menor prioridad.</translation>
    </message>
    <message>
        <source>Every other candidate is for an earlier stop, and so is loaded later.</source>
        <translation>Los demás candidatos son de una parada anterior, por lo que se cargan después.</translation>
    </message>
    <message>
        <source>That is the least waste: the next best, %1 at %2, would add %3.</source>
        <translation>Es el menor desperdicio: la siguiente opción, %1 en %2, añadiría %3.</translation>
    </message>
    <message>
        <source>This was your choice. HV would have taken %1 at %2, adding %3.</source>
        <translation>Usted eligió esto. HV habría tomado %1 en %2, añadiendo %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other candidate(s) would add just as little.</source>
        <translation>
            <numerusform>%Ln candidato más añadiría igual de poco.</numerusform>
            <numerusform>Otros %Ln candidatos añadirían igual de poco.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack: the run ends in bin %1.</source>
        <translation>No queda nada por estibar: la ejecución termina en la unidad %1.</translation>
    </message>
    <message>
        <source>The run was stopped here, in bin %1.</source>
        <translation>La ejecución se detuvo aquí, en la unidad %1.</translation>
    </message>
    <message>
        <source>Bin %1 closed because its envelope fills it: no corner point is left.</source>
        <translation>La unidad %1 se cerró porque su envolvente la llena: no quedan puntos de esquina.</translation>
    </message>
    <message numerus="yes">
        <source>Bin %1 closed because, with %Ln piece(s) left, every candidate was refused.</source>
        <translation>
            <numerusform>La unidad %1 se cerró porque, con %Ln bulto pendiente, se rechazaron todos los candidatos.</numerusform>
            <numerusform>La unidad %1 se cerró porque, con %Ln bultos pendientes, se rechazaron todos los candidatos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Then the run was stopped.</source>
        <translation>Luego se detuvo la ejecución.</translation>
    </message>
    <message>
        <source>No bin is left.</source>
        <translation>No quedan unidades.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln refused: %1</source>
        <translation>
            <numerusform>%Ln rechazado: %1</numerusform>
            <numerusform>%Ln rechazados: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Rechazado: %1</translation>
    </message>
    <message>
        <source>Adds %1 of waste</source>
        <translation>Añade %1 de desperdicio</translation>
    </message>
    <message>
        <source>Adds no waste</source>
        <translation>No añade desperdicio</translation>
    </message>
</context>
<context>
    <name>estiva::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Organizar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>E&amp;studio</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
</context>
<context>
    <name>estiva::AimBox</name>
    <message>
        <source>a steady ride</source>
        <translation>carga estable</translation>
    </message>
    <message>
        <source>A load that stays put: against the front wall, low, level and without holes.</source>
        <translation>Una carga que no se mueve: contra la pared frontal, baja, nivelada y sin huecos.</translation>
    </message>
    <message>
        <source>least height</source>
        <translation>menor altura</translation>
    </message>
    <message>
        <source>The lowest load.</source>
        <translation>La carga más baja.</translation>
    </message>
    <message>
        <source>least length</source>
        <translation>menor largo</translation>
    </message>
    <message>
        <source>The fewest loading metres in the last load.</source>
        <translation>El mínimo de metros lineales en la última carga.</translation>
    </message>
    <message>
        <source>smallest box</source>
        <translation>caja mínima</translation>
    </message>
    <message>
        <source>The smallest box around the cargo. The equipment is only an upper limit.</source>
        <translation>La caja más pequeña que rodea la mercancía. El equipo es solo un límite máximo.</translation>
    </message>
    <message>
        <source>even weights</source>
        <translation>pesos iguales</translation>
    </message>
    <message>
        <source>The same weight in every load.</source>
        <translation>El mismo peso en cada carga.</translation>
    </message>
    <message>
        <source>bin count only</source>
        <translation>solo unidades</translation>
    </message>
    <message>
        <source>For benchmarks: the run ends with the fewest bins, and gives no securing advice.</source>
        <translation>Para pruebas de referencia: la ejecución termina con el mínimo de unidades y no da consejos de sujeción.</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>What the spare room is spent on, once the plan needs the least equipment.</source>
        <translation>En qué se emplea el espacio sobrante, una vez que el plan usa el mínimo de equipo.</translation>
    </message>
    <message>
        <source>Change what to pack for</source>
        <translation>Cambiar el objetivo</translation>
    </message>
    <message>
        <source>what suits each</source>
        <translation>según el equipo</translation>
    </message>
    <message>
        <source>A steady ride where there is a door, and the least height elsewhere.</source>
        <translation>Carga estable donde hay puerta, y la menor altura en los demás casos.</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangeActions</name>
    <message>
        <source>Select &amp;all in view</source>
        <translation>Seleccionar &amp;todo lo visible</translation>
    </message>
    <message>
        <source>Select every box that is on show</source>
        <translation>Seleccionar todas las cajas que se muestran</translation>
    </message>
    <message>
        <source>Select the &amp;stack</source>
        <translation>Seleccionar la &amp;pila</translation>
    </message>
    <message>
        <source>Also select all that stands on the selection, to move it as one</source>
        <translation>Seleccionar también todo lo que hay sobre la selección, para moverlo junto</translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation>&amp;Girar</translation>
    </message>
    <message>
        <source>Give the selection a quarter turn on the floor</source>
        <translation>Dar a la selección un cuarto de vuelta sobre el piso</translation>
    </message>
    <message>
        <source>Tip &amp;over</source>
        <translation>Tum&amp;bar</translation>
    </message>
    <message>
        <source>Stand the box on another side, if its rotation allows</source>
        <translation>Apoyar la caja en otra cara, si su rotación lo admite</translation>
    </message>
    <message>
        <source>To the tra&amp;y</source>
        <translation>A la bande&amp;ja</translation>
    </message>
    <message>
        <source>Take the selection out of the load and keep it in the tray</source>
        <translation>Sacar la selección de la carga y dejarla en la bandeja</translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;Mover a</translation>
    </message>
    <message>
        <source>Find the selection a place in another load</source>
        <translation>Buscar un lugar para la selección en otra carga</translation>
    </message>
    <message>
        <source>A&amp;dd a load</source>
        <translation>&amp;Añadir carga</translation>
    </message>
    <message>
        <source>Add an empty container, trailer, pallet or carton to the plan</source>
        <translation>Añadir al plan un contenedor, semirremolque, palé o caja vacíos</translation>
    </message>
    <message>
        <source>Remo&amp;ve load</source>
        <translation>&amp;Quitar carga</translation>
    </message>
    <message>
        <source>Remove the load on show; its pieces go to the tray</source>
        <translation>Quitar la carga mostrada; sus bultos pasan a la bandeja</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Otra…</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>Mover a otra carga</translation>
    </message>
    <message>
        <source>Its number:</source>
        <translation>Su número:</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangePanel</name>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Bandeja</translation>
    </message>
    <message>
        <source>See inside</source>
        <translation>Ver dentro</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>Arrange by &amp;hand</source>
        <translation>Organizar a ma&amp;no</translation>
    </message>
    <message>
        <source>Move, pin and look inside the load</source>
        <translation>Mover, fijar y mirar dentro de la carga</translation>
    </message>
</context>
<context>
    <name>estiva::BackgroundReader</name>
    <message>
        <source>You chose %1 for these headings before, but this list is in %2.</source>
        <translation>Antes eligió %1 para estos encabezados, pero esta lista está en %2.</translation>
    </message>
    <message>
        <source>The columns and units are read as you chose before for these headings.</source>
        <translation>Las columnas y unidades se leen como eligió antes para estos encabezados.</translation>
    </message>
</context>
<context>
    <name>estiva::Banner</name>
    <message>
        <source>Fit the difference</source>
        <translation>Ajustar la diferencia</translation>
    </message>
    <message>
        <source>These sizes name no unit, so they count as mm against this equipment.</source>
        <translation>Estas medidas no indican unidad, así que cuentan como mm para este equipo.</translation>
    </message>
    <message>
        <source>They are in %1</source>
        <translation>Están en %1</translation>
    </message>
    <message>
        <source>The list has changed. This plan is out of date.</source>
        <translation>La lista cambió. Este plan está desactualizado.</translation>
    </message>
    <message>
        <source>Pack again</source>
        <translation>Estibar de nuevo</translation>
    </message>
    <message>
        <source>Check the cargo and the equipment on the left, then pack.</source>
        <translation>Revise la mercancía y el equipo a la izquierda; luego estibe.</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Estibar</translation>
    </message>
</context>
<context>
    <name>estiva::BinDialog</name>
    <message>
        <source>&amp;Keep in my equipment</source>
        <translation>&amp;Guardar en mis equipos</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Inside size</source>
        <translation>Medidas interiores</translation>
    </message>
    <message>
        <source>Limits and cost</source>
        <translation>Límites y costo</translation>
    </message>
    <message>
        <source>It is loaded through a &amp;door</source>
        <translation>Se carga por una p&amp;uerta</translation>
    </message>
    <message>
        <source>It is a &amp;pallet</source>
        <translation>Es un &amp;palé</translation>
    </message>
    <message>
        <source>Check its &amp;axle loads</source>
        <translation>Comprobar las cargas por &amp;eje</translation>
    </message>
    <message>
        <source>Check the &amp;tractor&apos;s axles too</source>
        <translation>Comprobar también los ejes del &amp;tractor</translation>
    </message>
    <message>
        <source>Offer it by this name in other projects too.</source>
        <translation>Ofrecerlo con este nombre también en otros proyectos.</translation>
    </message>
</context>
<context>
    <name>estiva::BinStrip</name>
    <message>
        <source>%1 full</source>
        <translation>%1 de llenado</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads of the plan</source>
        <translation>Cargas del plan</translation>
    </message>
    <message>
        <source>Packed loads appear here.</source>
        <translation>Aquí aparecen las cargas estibadas.</translation>
    </message>
</context>
<context>
    <name>estiva::BinStripModel</name>
    <message numerus="yes">
        <source>%1: %Ln piece(s), %2 full, %3</source>
        <translation>
            <numerusform>%1: %Ln bulto, %2 de llenado, %3</numerusform>
            <numerusform>%1: %Ln bultos, %2 de llenado, %3</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::BinSummary</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>The share of the load space that the cargo takes.</source>
        <translation>La parte del espacio de carga que ocupa la mercancía.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>The cargo&apos;s weight against the most that may be loaded.</source>
        <translation>El peso de la mercancía frente al máximo que se puede cargar.</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Largo usado</translation>
    </message>
    <message>
        <source>How far the cargo reaches from the front wall.</source>
        <translation>Hasta dónde llega la mercancía desde la pared frontal.</translation>
    </message>
    <message>
        <source>Balance, lengthwise</source>
        <translation>Equilibrio a lo largo</translation>
    </message>
    <message>
        <source>Balance, across</source>
        <translation>Equilibrio lateral</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Centro de gravedad</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Eje delantero</translation>
    </message>
    <message>
        <source>The load on the kingpin or front axle, with the empty vehicle.</source>
        <translation>La carga sobre el perno rey o el eje delantero, incluido el vehículo vacío.</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Ejes traseros</translation>
    </message>
    <message>
        <source>The load on the rear axles, with the empty vehicle.</source>
        <translation>La carga sobre los ejes traseros, incluido el vehículo vacío.</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Eje directriz</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s steering axle, with its own weight.</source>
        <translation>La carga sobre el eje directriz del tractor, incluido su propio peso.</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Eje motriz</translation>
    </message>
    <message>
        <source>Cargo: %1</source>
        <translation>Mercancía: %1</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor.</source>
        <translation>El centro de gravedad está a %1 de la pared frontal, %2 del lateral y %3 del piso.</translation>
    </message>
    <message>
        <source>It should be within %1 of the middle: the green band.</source>
        <translation>Debería estar a no más de %1 del centro: la franja verde.</translation>
    </message>
    <message>
        <source>%1 off centre</source>
        <translation>%1 del centro</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 de alto</translation>
    </message>
    <message>
        <source>Kingpin</source>
        <translation>Perno rey</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s drive axle, which is %1 of the whole weight.</source>
        <translation>La carga sobre el eje motriz del tractor, que es el %1 del peso total.</translation>
    </message>
</context>
<context>
    <name>estiva::CapacityDialog</name>
    <message>
        <source>Open as a plan</source>
        <translation>Abrir como plan</translation>
    </message>
    <message>
        <source>How many fit?</source>
        <translation>¿Cuántas caben?</translation>
    </message>
    <message>
        <source>Type the length, width and height of one carton.</source>
        <translation>Escriba el largo, el ancho y el alto de una caja.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Marque los equipos que quiere comparar.</translation>
    </message>
    <message>
        <source>Each count is that of a real plan. Real cartons may bulge, so allow for that.</source>
        <translation>Cada cifra es la de un plan real. Las cajas reales pueden abombarse: deje margen.</translation>
    </message>
    <message>
        <source>&amp;How many fit?</source>
        <translation>¿C&amp;uántas caben?</translation>
    </message>
    <message>
        <source>Count how many of one carton go into each container, trailer or pallet</source>
        <translation>Contar cuántas cajas iguales caben en cada contenedor, semirremolque o palé</translation>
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
        <translation>Largo</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Cant.</translation>
    </message>
    <message>
        <source>Weight
%1 each</source>
        <translation>Peso
%1 c/u</translation>
    </message>
</context>
<context>
    <name>estiva::CargoEditor</name>
    <message>
        <source>Item %1</source>
        <translation>Artículo %1</translation>
    </message>
    <message>
        <source>Add item</source>
        <translation>Añadir artículo</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln item(s)</source>
        <translation>
            <numerusform>Duplicar %Ln artículo</numerusform>
            <numerusform>Duplicar %Ln artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s)</source>
        <translation>
            <numerusform>Eliminar %Ln artículo</numerusform>
            <numerusform>Eliminar %Ln artículos</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
</context>
<context>
    <name>estiva::CargoModel</name>
    <message>
        <source>Type this value again.</source>
        <translation>Escriba de nuevo este valor.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
</context>
<context>
    <name>estiva::CargoPanel</name>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>The unit in which lengths are shown, typed and exported.</source>
        <translation>La unidad en que se muestran, escriben y exportan las longitudes.</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidad de peso</translation>
    </message>
    <message>
        <source>The unit in which weights are shown, typed and printed.</source>
        <translation>La unidad en que se muestran, escriben e imprimen los pesos.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Mercancía</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy the selected cells</source>
        <translation>Copiar las celdas seleccionadas</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Paste cells or a list from a spreadsheet</source>
        <translation>Pegar celdas o una lista de una hoja de cálculo</translation>
    </message>
    <message>
        <source>Paste as &amp;new items</source>
        <translation>Pegar como artículos &amp;nuevos</translation>
    </message>
    <message>
        <source>Add the rows copied from a spreadsheet</source>
        <translation>Añadir las filas copiadas de una hoja de cálculo</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>&amp;Add item</source>
        <translation>&amp;Añadir artículo</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Añadir un artículo</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>D&amp;uplicate items</source>
        <translation>D&amp;uplicar artículos</translation>
    </message>
    <message>
        <source>Duplicate the selected items</source>
        <translation>Duplicar los artículos seleccionados</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete items</source>
        <translation>&amp;Eliminar artículos</translation>
    </message>
    <message>
        <source>Delete the selected items</source>
        <translation>Eliminar los artículos seleccionados</translation>
    </message>
    <message>
        <source>What are you loading?</source>
        <translation>¿Qué va a cargar?</translation>
    </message>
    <message>
        <source>Drop a CSV or Excel file here, paste rows from a spreadsheet, or type them in.</source>
        <translation>Suelte aquí un archivo CSV o Excel, pegue filas de una hoja de cálculo o escríbalas.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln artículo</numerusform>
            <numerusform>%Ln artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::CargoTable</name>
    <message>
        <source>Cargo list</source>
        <translation>Lista de carga</translation>
    </message>
</context>
<context>
    <name>estiva::CartonForm</name>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>The unit of the three sides.</source>
        <translation>La unidad de los tres lados.</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidad de peso</translation>
    </message>
    <message>
        <source>The unit of the weight.</source>
        <translation>La unidad del peso.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Whether the cartons are first built onto pallets.</source>
        <translation>Si las cajas se paletizan primero.</translation>
    </message>
    <message>
        <source>How the carton may be turned.</source>
        <translation>Cómo se puede girar la caja.</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>Suelta</translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Paletizada en: %1</translation>
    </message>
    <message>
        <source>Of one carton. It may stay empty.</source>
        <translation>De una caja. Puede quedar vacío.</translation>
    </message>
    <message>
        <source>Outside.</source>
        <translation>Medida exterior.</translation>
    </message>
    <message>
        <source>Carton</source>
        <translation>Caja</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceBoard</name>
    <message>
        <source>Packing</source>
        <translation>Estibando</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>No se creó ningún plan</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>No es posible</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Sin probar</translation>
    </message>
    <message>
        <source>Packing…</source>
        <translation>Estibando…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>&amp;Seguir</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2</source>
        <translation>Hecho: %L1 de %L2</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceDialog</name>
    <message>
        <source>Use this</source>
        <translation>Usar este</translation>
    </message>
    <message>
        <source>Compare before choosing</source>
        <translation>Comparar antes de elegir</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation>&amp;Equipo</translation>
    </message>
    <message>
        <source>&amp;What to pack for</source>
        <translation>&amp;Objetivo</translation>
    </message>
    <message>
        <source>Cheapest mix</source>
        <translation>Mezcla más barata</translation>
    </message>
    <message>
        <source>Any of the ticked equipment that has a cost.</source>
        <translation>Cualquiera de los equipos marcados que tenga costo.</translation>
    </message>
    <message>
        <source>Each plan uses the equipment that the list has now.</source>
        <translation>Cada plan usa el equipo que tiene ahora la lista.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Marque los equipos que quiere comparar.</translation>
    </message>
    <message>
        <source>Give two or more a cost, and their cheapest mix is tried too.</source>
        <translation>Si da un costo a dos o más, también se prueba su mezcla más barata.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Menor costo</translation>
    </message>
    <message>
        <source>Fewest and fullest</source>
        <translation>Menos y más llenos</translation>
    </message>
    <message>
        <source>Choose from the comparison</source>
        <translation>Elegir de la comparación</translation>
    </message>
    <message>
        <source>This is the plan that you chose. Undo brings back the one before.</source>
        <translation>Este es el plan que eligió. Deshacer recupera el anterior.</translation>
    </message>
    <message>
        <source>&amp;Compare before choosing…</source>
        <translation>&amp;Comparar antes de elegir…</translation>
    </message>
    <message>
        <source>Pack the list into several kinds of equipment, or for each aim, and choose from the results</source>
        <translation>Estibar la lista en varios tipos de equipo, o con cada objetivo, y elegir entre los resultados</translation>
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
        <translation>No cabe nada</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more warning(s).</source>
        <translation>
            <numerusform>Y %Ln aviso más.</numerusform>
            <numerusform>Y %Ln avisos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) to secure.</source>
        <translation>
            <numerusform>%Ln bulto por sujetar.</numerusform>
            <numerusform>%Ln bultos por sujetar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Heaviest load</source>
        <translation>Carga más pesada</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Palés</translation>
    </message>
    <message>
        <source>Length in the last</source>
        <translation>Largo en la última</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Largo usado</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) left out: %1.</source>
        <translation>
            <numerusform>%Ln bulto sin cargar: %1.</numerusform>
            <numerusform>%Ln bultos sin cargar: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>All loaded, no warnings.</source>
        <translation>Todo cargado, sin avisos.</translation>
    </message>
    <message>
        <source>%L1 or more</source>
        <translation>%L1 o más</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Cost of a piece</source>
        <translation>Costo por bulto</translation>
    </message>
    <message>
        <source>The weight limit is reached.</source>
        <translation>Se alcanzó el límite de peso.</translation>
    </message>
</context>
<context>
    <name>estiva::CompanyPanel</name>
    <message>
        <source>Keep each group together</source>
        <translation>Mantener junto cada grupo</translation>
    </message>
    <message>
        <source>Limit of the class</source>
        <translation>Límite de la clase</translation>
    </message>
    <message>
        <source>A number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>Un número de bultos o un peso con su unidad, como 500 kg.</translation>
    </message>
    <message>
        <source>The pieces of a group travel in one load. A group that is too large for one takes the fewest.</source>
        <translation>Los bultos de un grupo viajan en una sola carga. Si el grupo no cabe en una, usa las menos posibles.</translation>
    </message>
    <message>
        <source>Change the rule on groups</source>
        <translation>Cambiar la regla de grupos</translation>
    </message>
    <message>
        <source>A class</source>
        <translation>Una clase</translation>
    </message>
    <message>
        <source>A class that must not travel with another.</source>
        <translation>Una clase que no debe viajar con otra.</translation>
    </message>
    <message>
        <source>The other class</source>
        <translation>La otra clase</translation>
    </message>
    <message>
        <source>The class that it must not travel with.</source>
        <translation>La clase con la que no debe viajar.</translation>
    </message>
    <message>
        <source>A class to limit</source>
        <translation>Clase a limitar</translation>
    </message>
    <message>
        <source>A class of which one load may hold only so much.</source>
        <translation>Una clase de la que cada carga solo puede llevar cierta cantidad.</translation>
    </message>
    <message>
        <source>2, or 500 kg</source>
        <translation>2, o 500 kg</translation>
    </message>
    <message>
        <source>Add this rule</source>
        <translation>Añadir esta regla</translation>
    </message>
    <message>
        <source>never with</source>
        <translation>nunca con</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>Add a rule on classes</source>
        <translation>Añadir una regla de clases</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Quitar esta regla</translation>
    </message>
    <message>
        <source>Remove a rule on classes</source>
        <translation>Quitar una regla de clases</translation>
    </message>
</context>
<context>
    <name>estiva::CompareChart</name>
    <message>
        <source>Chart of bins, fill and time</source>
        <translation>Gráfico de unidades, llenado y tiempo</translation>
    </message>
    <message>
        <source>No plan can do better than the dashed line. Click a row to see its plan.</source>
        <translation>Ningún plan puede mejorar la línea discontinua. Haga clic en una fila para ver su plan.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>at least %L1</source>
        <translation>mínimo %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>máximo %1</translation>
    </message>
    <message>
        <source>Time (log scale)</source>
        <translation>Tiempo (escala log.)</translation>
    </message>
</context>
<context>
    <name>estiva::CompareDialog</name>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Run all methods again, or stop them and keep the results so far.</source>
        <translation>Ejecutar de nuevo todos los métodos, o detenerlos y conservar los resultados obtenidos.</translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation>Resultados por método</translation>
    </message>
    <message>
        <source>Pick a row to see its plan in the main window.</source>
        <translation>Elija una fila para ver su plan en la ventana principal.</translation>
    </message>
    <message>
        <source>Show the plan by %1</source>
        <translation>Mostrar el plan de %1</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation>&amp;Repetir</translation>
    </message>
    <message numerus="yes">
        <source>No plan can do with fewer than %Ln bin(s). Pick a row to see its plan; Undo brings yours back.</source>
        <translation>
            <numerusform>Ningún plan puede usar menos de %Ln unidad. Elija una fila para ver su plan; Deshacer recupera el suyo.</numerusform>
            <numerusform>Ningún plan puede usar menos de %Ln unidades. Elija una fila para ver su plan; Deshacer recupera el suyo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The methods run one after another.</source>
        <translation>Los métodos se ejecutan uno tras otro.</translation>
    </message>
    <message>
        <source>The list has changed since this comparison. Run it again.</source>
        <translation>La lista cambió desde esta comparación. Repítala.</translation>
    </message>
    <message>
        <source>A comparison needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>Una comparación necesita una lista de carga sin celdas marcadas y una unidad donde estibarla.</translation>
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
        <translation>en curso…</translation>
    </message>
    <message>
        <source>at the bound</source>
        <translation>en la cota</translation>
    </message>
    <message>
        <source>%1, stopped</source>
        <translation>%1, detenido</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Above bound</source>
        <translation>Sobre la cota</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin cargar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
</context>
<context>
    <name>estiva::Document</name>
    <message>
        <source>Change unit</source>
        <translation>Cambiar la unidad</translation>
    </message>
</context>
<context>
    <name>estiva::DragTool</name>
    <message>
        <source>R turns it, T tips it over and Esc puts it back. Drop it on a thumbnail or the tray to take it there.</source>
        <translation>R la gira, T la tumba y Esc la devuelve. Suéltela en una miniatura o en la bandeja para llevarla allí.</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentMenu</name>
    <message>
        <source>Search the equipment</source>
        <translation>Buscar equipos</translation>
    </message>
    <message>
        <source>Type the start of a name or a size.</source>
        <translation>Escriba el inicio de un nombre o una medida.</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Mis equipos</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Contenedores</translation>
    </message>
    <message>
        <source>Trailers, trucks and vans</source>
        <translation>Semirremolques, camiones y furgonetas</translation>
    </message>
    <message>
        <source>Pallets and cages</source>
        <translation>Palés y jaulas</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentPanel</name>
    <message>
        <source>Add equipment</source>
        <translation>Añadir equipo</translation>
    </message>
    <message>
        <source>Offer a further kind of equipment. The cheapest mix is chosen.</source>
        <translation>Ofrecer otro tipo de equipo. Se elige la mezcla más barata.</translation>
    </message>
    <message>
        <source>Pallets first</source>
        <translation>Paletizar antes</translation>
    </message>
    <message>
        <source>Build the cargo onto pallets, and load those.</source>
        <translation>Poner la mercancía en palés y cargar estos.</translation>
    </message>
    <message>
        <source>Your equipment was not saved</source>
        <translation>No se guardó su equipo</translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation>Leyendo el catálogo…</translation>
    </message>
    <message>
        <source>The catalogue was not read</source>
        <translation>No se leyó el catálogo</translation>
    </message>
    <message>
        <source>Import a catalogue</source>
        <translation>Importar un catálogo</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>The catalogue has replaced the equipment. Kinds: %L1.</source>
        <translation>El catálogo reemplazó el equipo. Tipos: %L1.</translation>
    </message>
    <message>
        <source>Change the pallet</source>
        <translation>Cambiar el palé</translation>
    </message>
    <message>
        <source>Load without pallets</source>
        <translation>Cargar sin palés</translation>
    </message>
    <message>
        <source>Change equipment</source>
        <translation>Cambiar el equipo</translation>
    </message>
    <message>
        <source>Remove equipment</source>
        <translation>Quitar equipo</translation>
    </message>
    <message>
        <source>Forget my equipment</source>
        <translation>Olvidar mi equipo</translation>
    </message>
    <message>
        <source>Other size…</source>
        <translation>Otras medidas…</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Mis equipos</translation>
    </message>
    <message>
        <source>My pallet</source>
        <translation>Mi palé</translation>
    </message>
    <message>
        <source>Import a catalogue…</source>
        <translation>Importar un catálogo…</translation>
    </message>
    <message>
        <source>Choose other equipment</source>
        <translation>Elegir otro equipo</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Size, payload, tare, cost, door, obstacles, overhang, axles and tractor</source>
        <translation>Medidas, carga útil, tara, costo, puerta, obstáculos, voladizo, ejes y tractor</translation>
    </message>
    <message>
        <source>Remove this equipment</source>
        <translation>Quitar este equipo</translation>
    </message>
    <message>
        <source>Saved with sizes rounded to millimetres. Loads in inches may not fit.</source>
        <translation>Se guardó con las medidas redondeadas a milímetros. Las cargas en pulgadas podrían no caber.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Take the preset&apos;s exact figures in inches. What you changed stays.</source>
        <translation>Tomar las cifras exactas en pulgadas del equipo predefinido. Sus cambios se conservan.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>overhang %1</source>
        <translation>voladizo %1</translation>
    </message>
    <message>
        <source>loaded from the side</source>
        <translation>carga lateral</translation>
    </message>
    <message numerus="yes">
        <source>%Ln obstacle(s)</source>
        <translation>
            <numerusform>%Ln obstáculo</numerusform>
            <numerusform>%Ln obstáculos</numerusform>
        </translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>cuesta %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln available</source>
        <translation>
            <numerusform>%Ln disponible</numerusform>
            <numerusform>%Ln disponibles</numerusform>
        </translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Paletizada en: %1</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentTicks</name>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation>Costo c/u</translation>
    </message>
    <message>
        <source>What one of these costs, in any currency.</source>
        <translation>Lo que cuesta uno de estos, en cualquier moneda.</translation>
    </message>
</context>
<context>
    <name>estiva::Exporter</name>
    <message>
        <source>Save the picture</source>
        <translation>Guardar la imagen</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Dibujando la imagen…</translation>
    </message>
    <message>
        <source>The picture was not copied</source>
        <translation>No se copió la imagen</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La imagen está en el portapapeles.</translation>
    </message>
    <message>
        <source>Save the load plan</source>
        <translation>Guardar el plan de carga</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save the plan for a phone</source>
        <translation>Guardar el plan para teléfono</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Nothing was printed</source>
        <translation>No se imprimió nada</translation>
    </message>
    <message>
        <source>The load plan has none of those pages.</source>
        <translation>El plan de carga no tiene ninguna de esas páginas.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>The load plan was not printed</source>
        <translation>No se imprimió el plan de carga</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>La impresora no aceptó las páginas.</translation>
    </message>
    <message numerus="yes">
        <source>Sent %Ln page(s) to the printer.</source>
        <translation>
            <numerusform>Se envió %Ln página a la impresora.</numerusform>
            <numerusform>Se enviaron %Ln páginas a la impresora.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::FieldHeader</name>
    <message>
        <source>Not read</source>
        <translation>No se lee</translation>
    </message>
    <message>
        <source>What this column holds</source>
        <translation>Qué contiene esta columna</translation>
    </message>
    <message>
        <source>Column %1 %2</source>
        <translation>Columna %1 %2</translation>
    </message>
</context>
<context>
    <name>estiva::Fields</name>
    <message>
        <source>The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.</source>
        <translation>La medida exterior de un bulto. Puede escribir una unidad, como 1.2 m o 18 1/2 in.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>What the item is called in the plan.</source>
        <translation>Cómo se llama el artículo en el plan.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>The length</source>
        <translation>El largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>El ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>The height</source>
        <translation>El alto</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>How many equal pieces there are.</source>
        <translation>Cuántos bultos iguales hay.</translation>
    </message>
    <message>
        <source>The quantity</source>
        <translation>La cantidad</translation>
    </message>
    <message>
        <source>Weight each</source>
        <translation>Peso unitario</translation>
    </message>
    <message>
        <source>The gross weight of one piece.</source>
        <translation>El peso bruto de un bulto.</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>El peso</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotación</translation>
    </message>
    <message>
        <source>How a piece may be turned.</source>
        <translation>Cómo se puede girar un bulto.</translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation>La rotación</translation>
    </message>
    <message>
        <source>Stackable</source>
        <translation>Apilable</translation>
    </message>
    <message>
        <source>Whether other cargo may rest on it.</source>
        <translation>Si se puede apoyar otra mercancía encima.</translation>
    </message>
    <message>
        <source>Can carry other cargo, up to</source>
        <translation>Soporta otra carga, hasta</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Peso encima</translation>
    </message>
    <message>
        <source>The most that one piece may carry, counting the whole stack above it.</source>
        <translation>El máximo que puede soportar un bulto, contando toda la pila que tiene encima.</translation>
    </message>
    <message>
        <source>The load on top</source>
        <translation>El peso encima</translation>
    </message>
    <message>
        <source>any weight</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Solo en el piso</translation>
    </message>
    <message>
        <source>Whether it must stand on the floor.</source>
        <translation>Si debe ir sobre el piso.</translation>
    </message>
    <message>
        <source>Must stand on the floor</source>
        <translation>Debe ir sobre el piso</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Stop 1 is unloaded first. Cargo for a later stop never blocks it.</source>
        <translation>La parada 1 se descarga primero. La mercancía de una parada posterior nunca la bloquea.</translation>
    </message>
    <message>
        <source>The stop</source>
        <translation>La parada</translation>
    </message>
    <message>
        <source>Unload at stop</source>
        <translation>Descargar en parada</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>When not everything fits, higher numbers are loaded first.</source>
        <translation>Si no cabe todo, los números más altos se cargan primero.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Its colour in pictures, such as #1f77b4 or orange. Empty is automatic.</source>
        <translation>Su color en las imágenes, como #1f77b4 u orange. Si se deja vacío, es automático.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>An order, a kit or a customer. The load rules can keep each group together.</source>
        <translation>Un pedido, un kit o un cliente. Las reglas de carga pueden mantener junto cada grupo.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Such as food or flammable. The load rules can keep classes apart, and limit them.</source>
        <translation>Por ejemplo, alimentos o inflamables. Las reglas de carga pueden separar las clases y limitarlas.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>A box, or a drum. A drum stands upright, and its length and width are its diameter.</source>
        <translation>Una caja o un bidón. Un bidón va de pie, y su largo y su ancho son su diámetro.</translation>
    </message>
    <message>
        <source>A drum</source>
        <translation>Un bidón</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>Soporta</translation>
    </message>
    <message>
        <source>Whether any cargo may rest on it, or only pieces of the same row.</source>
        <translation>Si admite encima cualquier mercancía o solo bultos de la misma fila.</translation>
    </message>
    <message>
        <source>Most tiers</source>
        <translation>Niveles máx.</translation>
    </message>
    <message>
        <source>The most pieces of this row in one stack.</source>
        <translation>El máximo de bultos de esta fila en una pila.</translation>
    </message>
    <message>
        <source>The number of tiers</source>
        <translation>El número de niveles</translation>
    </message>
    <message>
        <source>The room for cargo. For a pallet: the deck, and the height of the load.</source>
        <translation>El espacio para la mercancía. En un palé: la base y la altura de la carga.</translation>
    </message>
    <message>
        <source>Every box must pass the opening, and is loaded from the front wall toward it.</source>
        <translation>Cada caja debe pasar por la abertura, y se carga desde la pared frontal hacia ella.</translation>
    </message>
    <message>
        <source>Cargo may reach past each edge of the deck by the overhang.</source>
        <translation>La mercancía puede sobresalir de cada borde de la base tanto como el voladizo.</translation>
    </message>
    <message>
        <source>Each side of the door</source>
        <translation>Cada lado de la puerta</translation>
    </message>
    <message>
        <source>Positions count from the front wall. A limit includes the empty vehicle.</source>
        <translation>Las posiciones se miden desde la pared frontal. Los límites incluyen el vehículo vacío.</translation>
    </message>
    <message>
        <source>An axle&apos;s position or load</source>
        <translation>La posición o la carga de un eje</translation>
    </message>
    <message>
        <source>Its axles share the kingpin&apos;s load. A position ahead of the trailer&apos;s front wall is negative. The loads when empty are those of the tractor alone.</source>
        <translation>Sus ejes se reparten la carga del perno rey. Una posición por delante de la pared frontal del semirremolque es negativa. Las cargas en vacío son las del tractor solo.</translation>
    </message>
    <message>
        <source>The position or load of a tractor&apos;s axle</source>
        <translation>La posición o la carga de un eje del tractor</translation>
    </message>
    <message>
        <source>What it is called in the plan.</source>
        <translation>Cómo se llama en el plan.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>The most that its cargo may weigh.</source>
        <translation>El máximo que puede pesar su mercancía.</translation>
    </message>
    <message>
        <source>The payload</source>
        <translation>La carga útil</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>What it weighs empty. It counts in the gross weight, not against its own payload.</source>
        <translation>Lo que pesa vacío. Cuenta en el peso bruto, pero no resta de su propia carga útil.</translation>
    </message>
    <message>
        <source>The tare</source>
        <translation>La tara</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>Costo unitario</translation>
    </message>
    <message>
        <source>With several kinds of equipment, the cheapest mix is chosen. An empty cost counts as 1.</source>
        <translation>Con varios tipos de equipo, se elige la mezcla más barata. Un costo vacío cuenta como 1.</translation>
    </message>
    <message>
        <source>The cost</source>
        <translation>El costo</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Sin definir</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponibles</translation>
    </message>
    <message>
        <source>How many of these there are.</source>
        <translation>Cuántos hay de este tipo.</translation>
    </message>
    <message>
        <source>The number available</source>
        <translation>La cantidad disponible</translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Side loading</source>
        <translation>Carga lateral</translation>
    </message>
    <message>
        <source>As a curtain-sider is. The loading order and the stops are judged from the right side, as seen from the rear.</source>
        <translation>Como en un vehículo de lonas. El orden de carga y las paradas se evalúan desde el lado derecho, visto desde atrás.</translation>
    </message>
    <message>
        <source>It is loaded from the &amp;side</source>
        <translation>Se carga por el &amp;lateral</translation>
    </message>
    <message>
        <source>Door width</source>
        <translation>Ancho de puerta</translation>
    </message>
    <message>
        <source>Door height</source>
        <translation>Alto de puerta</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Alto de la base</translation>
    </message>
    <message>
        <source>The deck&apos;s height or overhang</source>
        <translation>El alto de la base o el voladizo</translation>
    </message>
    <message>
        <source>Overhang allowed</source>
        <translation>Voladizo admitido</translation>
    </message>
    <message>
        <source>Kingpin or front axle at</source>
        <translation>Perno rey o eje delantero a</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Su límite</translation>
    </message>
    <message>
        <source>Its load when empty</source>
        <translation>Su carga en vacío</translation>
    </message>
    <message>
        <source>Rear axles at</source>
        <translation>Ejes traseros a</translation>
    </message>
    <message>
        <source>Steering axle at</source>
        <translation>Eje directriz a</translation>
    </message>
    <message>
        <source>Its load with no trailer</source>
        <translation>Su carga sin remolque</translation>
    </message>
    <message>
        <source>Drive axle at</source>
        <translation>Eje motriz a</translation>
    </message>
    <message>
        <source>Its least share</source>
        <translation>Su parte mínima</translation>
    </message>
    <message>
        <source>What the drive axle must carry of the weight of tractor, trailer and cargo, for grip. 0 asks for none.</source>
        <translation>La parte del peso de tractor, semirremolque y mercancía que debe soportar el eje motriz para tener tracción. Con 0 no se exige nada.</translation>
    </message>
    <message>
        <source>The drive axle&apos;s least share</source>
        <translation>La parte mínima del eje motriz</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Obstáculos</translation>
    </message>
    <message>
        <source>Fixed parts in the cargo space. Nothing rests on one unless it bears.</source>
        <translation>Partes fijas en el espacio de carga. Nada se apoya en ellas, salvo que soporten carga.</translation>
    </message>
    <message>
        <source>Each side of an obstacle</source>
        <translation>Cada lado de un obstáculo</translation>
    </message>
    <message>
        <source>The support</source>
        <translation>El apoyo</translation>
    </message>
    <message>
        <source>The gap between boxes</source>
        <translation>La separación entre cajas</translation>
    </message>
    <message>
        <source>The limit on loads</source>
        <translation>El límite de cargas</translation>
    </message>
    <message>
        <source>A class to keep apart</source>
        <translation>La clase que se separa</translation>
    </message>
    <message>
        <source>The limit of a class</source>
        <translation>El límite de una clase</translation>
    </message>
</context>
<context>
    <name>estiva::FileCommands</name>
    <message>
        <source>Cargo lists and projects</source>
        <translation>Listas de carga y proyectos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>Start an empty list</source>
        <translation>Empezar una lista vacía</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>&amp;Abrir archivo…</translation>
    </message>
    <message>
        <source>Open a cargo list or a project</source>
        <translation>Abrir una lista de carga o un proyecto</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open with pre&amp;view…</source>
        <translation>Abrir con &amp;vista previa…</translation>
    </message>
    <message>
        <source>See and choose how a list&apos;s columns and units are read</source>
        <translation>Ver y elegir cómo se leen las columnas y unidades de una lista</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open a &amp;batch of orders…</source>
        <translation>Abrir un &amp;lote de pedidos…</translation>
    </message>
    <message>
        <source>Open a list of many orders, to pack each on its own</source>
        <translation>Abrir una lista de muchos pedidos, para estibar cada uno por separado</translation>
    </message>
    <message>
        <source>A&amp;dd items from a file…</source>
        <translation>Aña&amp;dir artículos de un archivo…</translation>
    </message>
    <message>
        <source>Add the rows of another list to this one</source>
        <translation>Añadir a esta lista las filas de otra</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Añadir artículos</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save the list, equipment, rules and plan as a project</source>
        <translation>Guardar la lista, el equipo, las reglas y el plan como proyecto</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Guardar el proyecto con otro nombre</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>No hay archivos recientes</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>&amp;Vaciar esta lista</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Probar un ejemplo</translation>
    </message>
    <message>
        <source>Open and pack a ready-made order</source>
        <translation>Abrir y estibar un pedido de ejemplo</translation>
    </message>
    <message>
        <source>No&amp;tes on the file…</source>
        <translation>No&amp;tas sobre el archivo…</translation>
    </message>
    <message>
        <source>What was skipped or worked out in reading it</source>
        <translation>Lo que se omitió o se dedujo al leerlo</translation>
    </message>
    <message>
        <source>Notes on the file</source>
        <translation>Notas sobre el archivo</translation>
    </message>
</context>
<context>
    <name>estiva::Findings</name>
    <message>
        <source>Securing. %1</source>
        <translation>Sujeción. %1</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more like these.</source>
        <translation>
            <numerusform>Y %Ln similar más.</numerusform>
            <numerusform>Y %Ln similares más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Fila %1, %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln × %1 left out. %2</source>
        <translation>
            <numerusform>%Ln × %1 sin cargar. %2</numerusform>
            <numerusform>%Ln × %1 sin cargar. %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::GeneratorDialog</name>
    <message>
        <source>Bins of side 100. About six items in ten have %1; the others are as in the rest of classes 1 to 5.</source>
        <translation>Unidades de lado 100. Unos seis de cada diez artículos tienen %1; los demás son como en el resto de las clases 1 a 5.</translation>
    </message>
    <message>
        <source>Bins of side %1. Every side of an item is from 1 to %2.</source>
        <translation>Unidades de lado %1. Cada lado de un artículo mide de 1 a %2.</translation>
    </message>
    <message>
        <source>Mostly tall and long</source>
        <translation>Sobre todo altos y largos</translation>
    </message>
    <message>
        <source>a width of 1 to 50 and other sides of 66 to 100</source>
        <translation>un ancho de 1 a 50 y los otros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly wide and long</source>
        <translation>Sobre todo anchos y largos</translation>
    </message>
    <message>
        <source>a height of 1 to 50 and other sides of 66 to 100</source>
        <translation>un alto de 1 a 50 y los otros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly wide and tall</source>
        <translation>Sobre todo anchos y altos</translation>
    </message>
    <message>
        <source>a length of 1 to 50 and other sides of 66 to 100</source>
        <translation>un largo de 1 a 50 y los otros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly large</source>
        <translation>Sobre todo grandes</translation>
    </message>
    <message>
        <source>sides of 50 to 100</source>
        <translation>lados de 50 a 100</translation>
    </message>
    <message>
        <source>Mostly small</source>
        <translation>Sobre todo pequeños</translation>
    </message>
    <message>
        <source>sides of 1 to 50</source>
        <translation>lados de 1 a 50</translation>
    </message>
    <message>
        <source>Any size, bins of 10</source>
        <translation>Todo tamaño, unidades de 10</translation>
    </message>
    <message>
        <source>Any size, bins of 40</source>
        <translation>Todo tamaño, unidades de 40</translation>
    </message>
    <message>
        <source>Any size, bins of 100</source>
        <translation>Todo tamaño, unidades de 100</translation>
    </message>
    <message>
        <source>Three bins cut to pieces</source>
        <translation>Tres unidades troceadas</translation>
    </message>
    <message>
        <source>Three bins of side 100 are cut up at random, so the best plan fills three bins.</source>
        <translation>Se trocean al azar tres unidades de lado 100, así que el mejor plan llena tres unidades.</translation>
    </message>
    <message>
        <source>Generate a benchmark instance</source>
        <translation>Generar una instancia de prueba</translation>
    </message>
    <message>
        <source>The nine classes of Martello, Pisinger and Vigo. Items may not turn, and need no support.</source>
        <translation>Las nueve clases de Martello, Pisinger y Vigo. Los artículos no pueden girar ni necesitan apoyo.</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Clase</translation>
    </message>
    <message>
        <source>How the sizes are drawn</source>
        <translation>Cómo se sortean las medidas</translation>
    </message>
    <message>
        <source>&amp;Items</source>
        <translation>&amp;Artículos</translation>
    </message>
    <message>
        <source>The paper uses 10 to 90; the standard set 50, 100, 150 and 200.</source>
        <translation>La publicación usa de 10 a 90; el conjunto estándar, 50, 100, 150 y 200.</translation>
    </message>
    <message>
        <source>I&amp;nstance</source>
        <translation>&amp;Instancia</translation>
    </message>
    <message>
        <source>The same number always gives the same list. In classes 1 to 8, 1 to 10 are the published ones.</source>
        <translation>El mismo número da siempre la misma lista. En las clases 1 a 8, las instancias 1 a 10 son las publicadas.</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Generar</translation>
    </message>
    <message>
        <source>Open it as new work.</source>
        <translation>Abrirla como trabajo nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>Class %1, %n item(s), instance %2</source>
        <translation>
            <numerusform>Clase %1, %n artículo, instancia %2</numerusform>
            <numerusform>Clase %1, %n artículos, instancia %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::HandlingPanel</name>
    <message>
        <source>Colour…</source>
        <translation>Color…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 y %Ln más</numerusform>
            <numerusform>%1 y %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>Select items above to set how they are handled</source>
        <translation>Seleccione artículos arriba para definir su manejo</translation>
    </message>
</context>
<context>
    <name>estiva::HelpCommands</name>
    <message>
        <source>&amp;Quick start and keys</source>
        <translation>&amp;Guía rápida y teclas</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Estiva</source>
        <translation>&amp;Acerca de Estiva</translation>
    </message>
    <message>
        <source>About Estiva</source>
        <translation>Acerca de Estiva</translation>
    </message>
    <message>
        <source>Estiva %1

Plans how boxes go into containers, trucks, pallets and cartons.

Free software under the MIT licence. Built with Qt %2.</source>
        <translation>Estiva %1

Planifica cómo colocar bultos en contenedores, camiones, palés y cajas.

Software libre con licencia MIT. Creado con Qt %2.</translation>
    </message>
    <message>
        <source>Quick start</source>
        <translation>Guía rápida</translation>
    </message>
    <message>
        <source>Open or drop a cargo list (CSV or Excel), paste rows from a spreadsheet, or type them in.</source>
        <translation>Abra o suelte una lista de carga (CSV o Excel), pegue filas de una hoja de cálculo o escríbalas.</translation>
    </message>
    <message>
        <source>Choose the container, trailer or pallet under Equipment, or compare several.</source>
        <translation>Elija el contenedor, semirremolque o palé en Equipo, o compare varios.</translation>
    </message>
    <message>
        <source>Press Pack. Stop keeps the best plan so far.</source>
        <translation>Pulse Estibar. Detener conserva el mejor plan hasta el momento.</translation>
    </message>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and use the wheel to zoom.</source>
        <translation>Arrastre para girar la vista, arrastre con el botón derecho para desplazarla y use la rueda para el zoom.</translation>
    </message>
    <message>
        <source>Read Problems, on the right; then export or print the plan from the File menu.</source>
        <translation>Lea Problemas, a la derecha; luego exporte o imprima el plan desde el menú Archivo.</translation>
    </message>
    <message>
        <source>With no list at all, “How many fit?” in the Plan menu counts one carton.</source>
        <translation>Sin ninguna lista, «¿Cuántas caben?», en el menú Plan, hace la cuenta para un tipo de caja.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>In the view</source>
        <translation>En la vista</translation>
    </message>
    <message>
        <source>Orbit, or nudge the selected boxes</source>
        <translation>Orbitar, o empujar las cajas seleccionadas</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Raise or lower the selected boxes</source>
        <translation>Subir o bajar las cajas seleccionadas</translation>
    </message>
    <message>
        <source>PgUp, PgDown</source>
        <translation>RePág, AvPág</translation>
    </message>
    <message>
        <source>Slide them as far as they go</source>
        <translation>Deslizarlas hasta el tope</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+flechas</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Mayús+flechas</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Select the next or the previous box</source>
        <translation>Seleccionar la caja siguiente o la anterior</translation>
    </message>
    <message>
        <source>Put back a dragged box, or select nothing</source>
        <translation>Devolver una caja arrastrada, o anular la selección</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Quick start and keys</source>
        <translation>Guía rápida y teclas</translation>
    </message>
</context>
<context>
    <name>estiva::HowManyMore</name>
    <message>
        <source>How many &amp;more fit?</source>
        <translation>¿Cuántos má&amp;s caben?</translation>
    </message>
    <message>
        <source>Count how many more of the selected item fit into this plan</source>
        <translation>Contar cuántos más del artículo seleccionado caben en este plan</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Contando…</translation>
    </message>
    <message>
        <source>First select one item, in the list or in the view.</source>
        <translation>Seleccione primero un artículo, en la lista o en la vista.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more of “%1” (fits|fit), with nothing moved and no further equipment.</source>
        <translation>
            <numerusform>Cabe %Ln más de «%1», sin mover nada ni añadir equipo.</numerusform>
            <numerusform>Caben %Ln más de «%1», sin mover nada ni añadir equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>No more of “%1” were found to fit without moving other cargo.</source>
        <translation>No se encontró lugar para más de «%1» sin mover otra mercancía.</translation>
    </message>
    <message>
        <source>&amp;Add to the load</source>
        <translation>&amp;Añadir a la carga</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln piece(s)</source>
        <translation>
            <numerusform>Añadir %Ln bulto</numerusform>
            <numerusform>Añadir %Ln bultos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::ImportDialog</name>
    <message>
        <source>The list names no unit for its sizes. The one chosen above is a guess: %1.</source>
        <translation>La lista no indica la unidad de sus medidas. La elegida arriba es una suposición: %1.</translation>
    </message>
    <message>
        <source>They may be inches.</source>
        <translation>Pueden ser pulgadas.</translation>
    </message>
    <message>
        <source>They may be centimetres.</source>
        <translation>Pueden ser centímetros.</translation>
    </message>
    <message>
        <source>&amp;Remember for lists with these headings</source>
        <translation>&amp;Recordar para listas con estos encabezados</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Preview of the list</source>
        <translation>Vista previa de la lista</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Problemas y notas</translation>
    </message>
    <message>
        <source>Choose a line to see its row</source>
        <translation>Elija una línea para ver su fila</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Untick every row that has an error</source>
        <translation>Desmarcar todas las filas con errores</translation>
    </message>
    <message>
        <source>The next list with the same headings gets these columns and units</source>
        <translation>La próxima lista con los mismos encabezados usará estas columnas y unidades</translation>
    </message>
    <message>
        <source>Take the list as it is shown</source>
        <translation>Tomar la lista tal como se muestra</translation>
    </message>
    <message>
        <source>Import nothing</source>
        <translation>No importar nada</translation>
    </message>
    <message>
        <source>Further lines, marked in the table: %L1.</source>
        <translation>Más líneas, marcadas en la tabla: %L1.</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>No se encontraron problemas.</translation>
    </message>
    <message>
        <source>&amp;Import and correct</source>
        <translation>&amp;Importar y corregir</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>&amp;Leave out rows with errors (%L1)</source>
        <translation>&amp;Omitir filas con errores (%L1)</translation>
    </message>
    <message>
        <source>This file holds several problems. Choose the one to open.</source>
        <translation>Este archivo contiene varios problemas. Elija cuál abrir.</translation>
    </message>
    <message>
        <source>Above the column that tells the orders apart, choose “%1”.</source>
        <translation>Sobre la columna que distingue los pedidos, elija «%1».</translation>
    </message>
    <message>
        <source>No cargo could be read yet. Choose the heading row, or above each column what it holds.</source>
        <translation>Aún no se pudo leer ninguna mercancía. Elija la fila de encabezado o, sobre cada columna, qué contiene.</translation>
    </message>
    <message>
        <source>Some rows have errors. Check what each column holds, untick those rows, or import the list and correct the marked cells there.</source>
        <translation>Algunas filas tienen errores. Revise qué contiene cada columna, desmarque esas filas, o importe la lista y corrija allí las celdas marcadas.</translation>
    </message>
    <message>
        <source>Check that the columns and units are understood. The first column shows how each row is read.</source>
        <translation>Compruebe que las columnas y unidades se entienden bien. La primera columna muestra cómo se lee cada fila.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Filas: %L1</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Bultos: %L1</translation>
    </message>
    <message>
        <source>Volume: %1</source>
        <translation>Volumen: %1</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Peso: %1</translation>
    </message>
    <message>
        <source>Container: %1</source>
        <translation>Contenedor: %1</translation>
    </message>
    <message>
        <source>Cannot open %1</source>
        <translation>No se puede abrir %1</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>pasted text</source>
        <translation>texto pegado</translation>
    </message>
</context>
<context>
    <name>estiva::InsidePanel</name>
    <message>
        <source>Cut along the length</source>
        <translation>Cortar a lo largo</translation>
    </message>
    <message>
        <source>Hide the cargo nearer the door than this</source>
        <translation>Ocultar la mercancía entre este punto y la puerta</translation>
    </message>
    <message>
        <source>Cut along the height</source>
        <translation>Cortar a lo alto</translation>
    </message>
    <message>
        <source>Hide the cargo above this</source>
        <translation>Ocultar la mercancía por encima de este punto</translation>
    </message>
    <message>
        <source>&amp;Hide item</source>
        <translation>&amp;Ocultar artículo</translation>
    </message>
    <message>
        <source>Hide every box of the selected items</source>
        <translation>Ocultar todas las cajas de los artículos seleccionados</translation>
    </message>
    <message>
        <source>&amp;Isolate item</source>
        <translation>A&amp;islar artículo</translation>
    </message>
    <message>
        <source>Show only the boxes of the selected item</source>
        <translation>Mostrar solo las cajas del artículo seleccionado</translation>
    </message>
    <message>
        <source>Show a&amp;ll</source>
        <translation>&amp;Mostrar todo</translation>
    </message>
    <message>
        <source>Undo the cuts, and show hidden items again</source>
        <translation>Deshacer los cortes y volver a mostrar los artículos ocultos</translation>
    </message>
    <message>
        <source>La&amp;bels</source>
        <translation>Nom&amp;bres</translation>
    </message>
    <message>
        <source>Write each box&apos;s name on it</source>
        <translation>Escribir en cada caja su nombre</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>No cut</source>
        <translation>Sin corte</translation>
    </message>
    <message>
        <source>Part of the cargo is hidden.</source>
        <translation>Parte de la mercancía está oculta.</translation>
    </message>
</context>
<context>
    <name>estiva::Io</name>
    <message>
        <source>“%1” is no value for %2.</source>
        <translation>«%1» no es un valor válido para %2.</translation>
    </message>
    <message>
        <source>This is a fault in Estiva, not in your input: %1</source>
        <translation>Es un fallo de Estiva, no de sus datos: %1</translation>
    </message>
    <message>
        <source>The file ends here, and is cut short: %1 should follow.</source>
        <translation>El archivo termina aquí y está incompleto: se esperaba %1.</translation>
    </message>
    <message>
        <source>Line %1 should have %2 numbers (%3), and has %4.</source>
        <translation>La línea %1 debería tener %2 números (%3), y tiene %4.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 no es un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is not a size above zero and within the limit.</source>
        <translation>%1 no es una medida mayor que cero y dentro del límite.</translation>
    </message>
    <message>
        <source>item %1 of %2</source>
        <translation>el artículo %1 de %2</translation>
    </message>
    <message>
        <source>width, height and length</source>
        <translation>ancho, alto y largo</translation>
    </message>
    <message>
        <source>The file has more items than the %1 that its first line gives.</source>
        <translation>El archivo tiene más artículos que los %1 que indica su primera línea.</translation>
    </message>
    <message>
        <source>a number, three sides with a flag each, and a quantity</source>
        <translation>un número, tres lados con un indicador cada uno y una cantidad</translation>
    </message>
    <message>
        <source>No side of this box may be vertical.</source>
        <translation>Ningún lado de esta caja puede ir en vertical.</translation>
    </message>
    <message>
        <source>There is no problem %1: the file holds problems 1 to %2.</source>
        <translation>No existe el problema %1: el archivo contiene los problemas 1 a %2.</translation>
    </message>
    <message>
        <source>more of problem %1</source>
        <translation>el resto del problema %1</translation>
    </message>
    <message>
        <source>the container&apos;s length, width and height</source>
        <translation>el largo, el ancho y el alto del contenedor</translation>
    </message>
    <message>
        <source>the number of box types</source>
        <translation>el número de tipos de caja</translation>
    </message>
    <message>
        <source>The first of %1 problems is read.</source>
        <translation>Se lee el primero de %1 problemas.</translation>
    </message>
    <message>
        <source>%1 is neither a size such as 1200x800x1600 nor a preset: %2.</source>
        <translation>%1 no es una medida como 1200x800x1600 ni un equipo predefinido: %2.</translation>
    </message>
    <message>
        <source>%1 is not understood. After the size may come: %2.</source>
        <translation>No se entiende %1. Tras la medida puede ir: %2.</translation>
    </message>
    <message>
        <source>The weight names no unit, and the sizes are in inches or feet. Add lb or kg to the heading.</source>
        <translation>El peso no indica unidad, y las medidas están en pulgadas o pies. Añada lb o kg al encabezado.</translation>
    </message>
    <message>
        <source>This weight is not read. Call it max_weight if it is a limit, or tare if it is the weight when empty.</source>
        <translation>Este peso no se lee. Llámelo max_weight si es un límite, o tare si es el peso en vacío.</translation>
    </message>
    <message>
        <source>This column is not read.</source>
        <translation>Esta columna no se lee.</translation>
    </message>
    <message>
        <source>This file holds no equipment.</source>
        <translation>Este archivo no contiene equipos.</translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 es demasiado grande.</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 no es yes ni no.</translation>
    </message>
    <message>
        <source>%1 is not a rotation: use fixed, upright or any.</source>
        <translation>%1 no es una rotación: use fixed, upright o any.</translation>
    </message>
    <message>
        <source>%1 is not a colour: write it as #1f77b4.</source>
        <translation>%1 no es un color: escríbalo como #1f77b4.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>All three sizes</source>
        <translation>Las tres medidas</translation>
    </message>
    <message>
        <source>Unit of sizes</source>
        <translation>Unidad de las medidas</translation>
    </message>
    <message>
        <source>Weight of the row</source>
        <translation>Peso de la fila</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidad de peso</translation>
    </message>
    <message>
        <source>Product units</source>
        <translation>Unidades de producto</translation>
    </message>
    <message>
        <source>Units per carton</source>
        <translation>Unidades por caja</translation>
    </message>
    <message>
        <source>Volume (as a check)</source>
        <translation>Volumen (de control)</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Este lado arriba</translation>
    </message>
    <message>
        <source>May be tipped</source>
        <translation>Se puede tumbar</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>No apilable</translation>
    </message>
    <message>
        <source>Package numbers</source>
        <translation>Números de bulto</translation>
    </message>
    <message>
        <source>Handling remarks</source>
        <translation>Notas de manejo</translation>
    </message>
    <message>
        <source>Must not be turned</source>
        <translation>No se debe girar</translation>
    </message>
    <message>
        <source>Most tiers, and no more weight</source>
        <translation>Niveles máx., sin más peso</translation>
    </message>
    <message>
        <source>Priority, 1 first</source>
        <translation>Prioridad, 1 primero</translation>
    </message>
    <message>
        <source>Name of the stop</source>
        <translation>Nombre de la parada</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Order (each is packed on its own)</source>
        <translation>Pedido (cada uno se estiba aparte)</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Esto es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Nothing was changed.</source>
        <translation>No se puede escribir %1: %2. No se cambió nada.</translation>
    </message>
    <message>
        <source>This is a PDF. Ask for the list as .xlsx or CSV, or copy its table and paste it.</source>
        <translation>Esto es un PDF. Pida la lista en .xlsx o CSV, o copie su tabla y péguela.</translation>
    </message>
    <message>
        <source>This is a web page or XML, as some programs export under the name .xls. Open it in Excel or LibreOffice and save it as .xlsx or CSV.</source>
        <translation>Esto es una página web o XML, que algunos programas exportan como .xls. Abra el archivo en Excel o LibreOffice y guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>A hidden sheet looks like a cargo list, and is read only if you choose it: %1.</source>
        <translation>Una hoja oculta parece una lista de carga, y solo se lee si usted la elige: %1.</translation>
    </message>
    <message>
        <source>Only an OR-Library file holds several problems to choose from.</source>
        <translation>Solo un archivo de OR-Library contiene varios problemas para elegir.</translation>
    </message>
    <message>
        <source>the file is too large for the system&apos;s limit on file size</source>
        <translation>el archivo supera el límite de tamaño del sistema</translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation>no queda espacio en el disco</translation>
    </message>
    <message>
        <source>your disk quota is used up</source>
        <translation>su cuota de disco está agotada</translation>
    </message>
    <message>
        <source>There is no column %1.</source>
        <translation>No existe la columna %1.</translation>
    </message>
    <message>
        <source>Several columns are headed %1. Name one by its number, as in #3.</source>
        <translation>Varias columnas tienen el encabezado %1. Indique una por su número, como #3.</translation>
    </message>
    <message>
        <source>No column is headed %1. The headings are: %2.</source>
        <translation>Ninguna columna tiene el encabezado %1. Los encabezados son: %2.</translation>
    </message>
    <message>
        <source>This column is ambiguous: column %1 (%2) may as well be the one for: %3.</source>
        <translation>Esta columna es ambigua: la columna %1 (%2) también podría ser la de: %3.</translation>
    </message>
    <message>
        <source>The volume column contradicts the unit of the sizes: they are read as %1, but the volumes show that they are in %2.</source>
        <translation>La columna de volumen contradice la unidad de las medidas: se leen en %1, pero los volúmenes indican que están en %2.</translation>
    </message>
    <message>
        <source>The volume is %1, but the sizes give %2 a piece.</source>
        <translation>El volumen es %1, pero las medidas dan %2 por bulto.</translation>
    </message>
    <message>
        <source>Further rows whose volume does not match their sizes: %L1.</source>
        <translation>Otras filas cuyo volumen no coincide con sus medidas: %L1.</translation>
    </message>
    <message>
        <source>Some weights are merged over several rows, so all are read as weights of whole rows.</source>
        <translation>Algunos pesos están combinados en varias filas, así que todos se leen como pesos de filas enteras.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one piece or of the whole row.</source>
        <translation>El peso es ambiguo: puede ser de un bulto o de toda la fila.</translation>
    </message>
    <message>
        <source>The other weights show that it is the weight of the row.</source>
        <translation>Los demás pesos indican que es el peso de la fila.</translation>
    </message>
    <message>
        <source>The total row adds it up, so it is read as the weight of the row.</source>
        <translation>La fila de totales lo suma, así que se lee como el peso de la fila.</translation>
    </message>
    <message>
        <source>One piece would be too heavy for its size, so it is read as the weight of the row.</source>
        <translation>Un bulto pesaría demasiado para su tamaño, así que se lee como el peso de la fila.</translation>
    </message>
    <message>
        <source>The volume is of the row, so the weight is read that way too.</source>
        <translation>El volumen es de la fila, así que el peso se lee igual.</translation>
    </message>
    <message>
        <source>It is read as the weight of one piece.</source>
        <translation>Se lee como el peso de un bulto.</translation>
    </message>
    <message>
        <source>The sizes name no unit and are read as %1, but they look like inches.</source>
        <translation>Las medidas no indican unidad y se leen en %1, pero parecen pulgadas.</translation>
    </message>
    <message>
        <source>Sizes such as %1 are unlikely for cargo. Is the unit right?</source>
        <translation>Medidas como %1 son improbables en una mercancía. ¿Es correcta la unidad?</translation>
    </message>
    <message>
        <source>It is read with a point as the decimal mark.</source>
        <translation>Se lee con punto como separador decimal.</translation>
    </message>
    <message>
        <source>It is read with a comma as the decimal mark.</source>
        <translation>Se lee con coma como separador decimal.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its mark may be for decimals or for thousands.</source>
        <translation>%1 es ambiguo: su separador puede ser decimal o de miles.</translation>
    </message>
    <message>
        <source>Reading stops here, after %L1 errors.</source>
        <translation>La lectura se detiene aquí, tras %L1 errores.</translation>
    </message>
    <message>
        <source>The quantity is missing and is taken as 1.</source>
        <translation>Falta la cantidad y se toma como 1.</translation>
    </message>
    <message>
        <source>The units per carton must be above zero.</source>
        <translation>Las unidades por caja deben ser más de cero.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Mercancía</translation>
    </message>
    <message>
        <source>Estiva does not know the unit in this heading.</source>
        <translation>Estiva no conoce la unidad de este encabezado.</translation>
    </message>
    <message>
        <source>The heading names more than one unit, so none is taken from it.</source>
        <translation>El encabezado indica más de una unidad, así que no se toma ninguna.</translation>
    </message>
    <message>
        <source>This row is hidden in the spreadsheet, and is read all the same. Rows like this: %L1.</source>
        <translation>Esta fila está oculta en la hoja de cálculo, pero se lee igualmente. Filas así: %L1.</translation>
    </message>
    <message>
        <source>The row has %1 cells and the heading %2. A name or number with %3 in it must be in quotes.</source>
        <translation>La fila tiene %1 celdas y el encabezado, %2. Un nombre o número que contenga %3 debe ir entre comillas.</translation>
    </message>
    <message>
        <source>The row has more cells than the others. Check that none has slipped.</source>
        <translation>La fila tiene más celdas que las demás. Compruebe que ninguna se haya desplazado.</translation>
    </message>
    <message>
        <source>The file ends in the middle of this row. It may be cut short.</source>
        <translation>El archivo termina a mitad de esta fila. Puede estar incompleto.</translation>
    </message>
    <message>
        <source>The name seems to hold whole rows. Look for a stray quotation mark.</source>
        <translation>El nombre parece contener filas enteras. Busque unas comillas sueltas.</translation>
    </message>
    <message>
        <source>The volumes show that the sizes are in %1.</source>
        <translation>Los volúmenes indican que las medidas están en %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation>La hoja está vacía.</translation>
    </message>
    <message>
        <source>Row %1 is empty, and cannot be the heading.</source>
        <translation>La fila %1 está vacía y no puede ser el encabezado.</translation>
    </message>
    <message>
        <source>The list is empty: there is no cargo below the heading.</source>
        <translation>La lista está vacía: no hay mercancía bajo el encabezado.</translation>
    </message>
    <message>
        <source>The stops are unloaded in the order in which they first appear: %1.</source>
        <translation>Las paradas se descargan en el orden en que aparecen por primera vez: %1.</translation>
    </message>
    <message>
        <source>Priority 1 is loaded first. In the list it becomes the highest number.</source>
        <translation>La prioridad 1 se carga primero. En la lista pasa a ser el número más alto.</translation>
    </message>
    <message>
        <source>A higher priority number is loaded first, so 1 comes after 2.</source>
        <translation>Un número de prioridad más alto se carga primero, así que 1 va después de 2.</translation>
    </message>
    <message>
        <source>If 1 means first, read the column as: %1.</source>
        <translation>Si 1 significa primero, lea la columna como: %1.</translation>
    </message>
    <message>
        <source>%1 is not understood, and is read as an empty cell.</source>
        <translation>No se entiende %1, y se lee como una celda vacía.</translation>
    </message>
    <message>
        <source>Columns that are not read: %1.</source>
        <translation>Columnas que no se leen: %1.</translation>
    </message>
    <message>
        <source>This looks like a weight, but is not understood, and is not read.</source>
        <translation>Esto parece un peso, pero no se entiende y no se lee.</translation>
    </message>
    <message>
        <source>No quantity column was found, so each row is one piece. Is this the quantity?</source>
        <translation>No se encontró una columna de cantidad, así que cada fila es un bulto. ¿Es esta la cantidad?</translation>
    </message>
    <message>
        <source>No weight column was found. Is this the weight?</source>
        <translation>No se encontró una columna de peso. ¿Es este el peso?</translation>
    </message>
    <message>
        <source>This column is hidden in the spreadsheet, and is read as no other gives: %1.</source>
        <translation>Esta columna está oculta en la hoja de cálculo, y se lee porque ninguna otra da: %1.</translation>
    </message>
    <message>
        <source>The sizes are too small for pallets, so they are read as those of what is on them.</source>
        <translation>Las medidas son demasiado pequeñas para palés, así que se leen como las de lo que va sobre ellos.</translation>
    </message>
    <message>
        <source>Each numbered row is read as one package, and this quantity as what is inside.</source>
        <translation>Cada fila numerada se lee como un bulto, y esta cantidad como su contenido.</translation>
    </message>
    <message>
        <source>The packages are counted from their numbers: 11-20 is ten.</source>
        <translation>Los bultos se cuentan por sus números: 11-20 son diez.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous.</source>
        <translation>La cantidad es ambigua.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: the sizes may be of cartons or of pallets.</source>
        <translation>La cantidad es ambigua: las medidas pueden ser de cajas o de palés.</translation>
    </message>
    <message>
        <source>This is read as how many there are, not as the number on the package.</source>
        <translation>Esto se lee como la cantidad, no como el número del bulto.</translation>
    </message>
    <message>
        <source>This is read as product units, and divided by %1 to give the cartons.</source>
        <translation>Esto se lee como unidades de producto, y se divide entre %1 para obtener las cajas.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: it does not fill whole cartons.</source>
        <translation>La cantidad es ambigua: no llena cajas completas.</translation>
    </message>
    <message>
        <source>Rows like this: %L1.</source>
        <translation>Filas así: %L1.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of this cell: %1. Type the number again.</source>
        <translation>La hoja de cálculo convirtió esta celda en fecha: %1. Escriba de nuevo el número.</translation>
    </message>
    <message>
        <source>The formula %1 was saved without its value. Open the file in a spreadsheet program and save it again.</source>
        <translation>La fórmula %1 se guardó sin su valor. Abra el archivo en un programa de hojas de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Left out, as you chose.</source>
        <translation>Se omite, como usted eligió.</translation>
    </message>
    <message>
        <source>Skipped as unused, with no sizes or weight: %1.</source>
        <translation>Se omite por no usarse, sin medidas ni peso: %1.</translation>
    </message>
    <message>
        <source>An earlier package has this number and other sizes. Both are read.</source>
        <translation>Un bulto anterior tiene este número y otras medidas. Se leen ambos.</translation>
    </message>
    <message>
        <source>Read as further contents of the package in row %1, which counts once.</source>
        <translation>Se lee como más contenido del bulto de la fila %1, que cuenta una sola vez.</translation>
    </message>
    <message>
        <source>Skipped, above the heading: %1.</source>
        <translation>Se omite, por estar sobre el encabezado: %1.</translation>
    </message>
    <message>
        <source>Read as part of the heading.</source>
        <translation>Se lee como parte del encabezado.</translation>
    </message>
    <message>
        <source>Skipped as a total, though it says %L1 and the rows above add up to %L2.</source>
        <translation>Se omite por ser un total, aunque indica %L1 y las filas anteriores suman %L2.</translation>
    </message>
    <message>
        <source>Skipped: a total.</source>
        <translation>Se omite: es un total.</translation>
    </message>
    <message>
        <source>Skipped: its merged cells put it in the same cartons as the row above.</source>
        <translation>Se omite: sus celdas combinadas la ponen en las mismas cajas que la fila anterior.</translation>
    </message>
    <message>
        <source>Skipped, as its quantity is 0: %1.</source>
        <translation>Se omite, porque su cantidad es 0: %1.</translation>
    </message>
    <message>
        <source>This looks like a total, but has sizes of its own, and is read as cargo.</source>
        <translation>Esto parece un total, pero tiene medidas propias y se lee como mercancía.</translation>
    </message>
    <message>
        <source>Skipped: the heading again.</source>
        <translation>Se omite: el encabezado repetido.</translation>
    </message>
    <message>
        <source>Another table starts here, with other headings. Its rows are read with the columns and units of the first; better give each table a file of its own.</source>
        <translation>Aquí empieza otra tabla, con otros encabezados. Sus filas se leen con las columnas y unidades de la primera; es mejor poner cada tabla en su propio archivo.</translation>
    </message>
    <message>
        <source>This row has no sizes and no count, and is read as further contents of the packages above.</source>
        <translation>Esta fila no tiene medidas ni cantidad, y se lee como más contenido de los bultos anteriores.</translation>
    </message>
    <message>
        <source>Skipped, as it has no sizes: %1.</source>
        <translation>Se omite, porque no tiene medidas: %1.</translation>
    </message>
    <message>
        <source>Two cells differ on a handling rule, and the stricter holds.</source>
        <translation>Dos celdas difieren en una regla de manejo; se aplica la más estricta.</translation>
    </message>
    <message>
        <source>%1 is not understood, so the careful reading is taken: %2.</source>
        <translation>No se entiende %1, así que se toma la lectura prudente: %2.</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers. The piece has no weight, so it carries only its own kind.</source>
        <translation>%1 se lee como un máximo de %2 niveles. El bulto no tiene peso, así que solo soporta los de su tipo.</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers: a piece carries no more than the weight of %3 like it, %4.</source>
        <translation>%1 se lee como un máximo de %2 niveles: un bulto no soporta más que el peso de %3 como él, %4.</translation>
    </message>
    <message>
        <source>This column is read as you chose, but its heading seems to say the opposite: %1.</source>
        <translation>Esta columna se lee como usted eligió, pero su encabezado parece decir lo contrario: %1.</translation>
    </message>
    <message>
        <source>This looks like a handling rule, but is not understood, and has no effect.</source>
        <translation>Esto parece una regla de manejo, pero no se entiende y no tiene efecto.</translation>
    </message>
    <message>
        <source>The heading is only partly understood. It is read as: %1.</source>
        <translation>El encabezado solo se entiende en parte. Se lee como: %1.</translation>
    </message>
    <message>
        <source>The diameter %1 is not the length and the width, so the piece is read as a box.</source>
        <translation>El diámetro %1 no coincide con el largo y el ancho, así que el bulto se lee como una caja.</translation>
    </message>
    <message>
        <source>%1 is not a unit of length.</source>
        <translation>%1 no es una unidad de longitud.</translation>
    </message>
    <message>
        <source>The length, width and height are missing.</source>
        <translation>Faltan el largo, el ancho y el alto.</translation>
    </message>
    <message>
        <source>%1 is not a length, a width and a height, as in 40x30x20.</source>
        <translation>%1 no es un largo, un ancho y un alto, como 40x30x20.</translation>
    </message>
    <message>
        <source>It is not clear which side is which in %1.</source>
        <translation>No está claro qué lado es cada uno en %1.</translation>
    </message>
    <message>
        <source>This size has no unit, while others have one. It is read as millimetres.</source>
        <translation>Esta medida no tiene unidad, y otras sí. Se lee en milímetros.</translation>
    </message>
    <message>
        <source>No heading names the length, width and height. The columns of numbers are taken as length, width, height, quantity and weight, in that order.</source>
        <translation>Ningún encabezado indica el largo, el ancho y el alto. Las columnas de números se toman como largo, ancho, alto, cantidad y peso, en ese orden.</translation>
    </message>
    <message>
        <source>This is a size of the product, and the other sizes are of the carton.</source>
        <translation>Esta medida es del producto, y las demás son de la caja.</translation>
    </message>
    <message>
        <source>This does not look like an outer size, but the list has no other.</source>
        <translation>Esto no parece una medida exterior, pero la lista no tiene otra.</translation>
    </message>
    <message>
        <source>These look like sizes, but may be part numbers. The list has no other sizes.</source>
        <translation>Parecen medidas, pero pueden ser referencias. La lista no tiene otras medidas.</translation>
    </message>
    <message>
        <source>No column was found for: %1. A cargo list needs sizes: a length, a width and a height, in three columns or in one as 40x30x20.</source>
        <translation>No se encontró una columna para: %1. Una lista de carga necesita medidas: largo, ancho y alto, en tres columnas o en una, como 40x30x20.</translation>
    </message>
    <message>
        <source>The weights name no unit. As the sizes are in inches or feet, they are read as pounds (lb).</source>
        <translation>Los pesos no indican unidad. Como las medidas están en pulgadas o pies, se leen en libras (lb).</translation>
    </message>
    <message>
        <source>%1 is not a unit of weight.</source>
        <translation>%1 no es una unidad de peso.</translation>
    </message>
    <message>
        <source>Each row of this package has the same weight, which is counted once.</source>
        <translation>Todas las filas de este bulto tienen el mismo peso, que se cuenta una sola vez.</translation>
    </message>
    <message>
        <source>The weights in the rows of this package are added up.</source>
        <translation>Se suman los pesos de las filas de este bulto.</translation>
    </message>
    <message>
        <source>One weight is merged over several rows, and is shared among their pieces by volume.</source>
        <translation>Un peso está combinado en varias filas, y se reparte entre sus bultos según el volumen.</translation>
    </message>
    <message>
        <source>The weight is missing and is taken as 0. Rows like this: %L1.</source>
        <translation>Falta el peso y se toma como 0. Filas así: %L1.</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one product unit, and is read as that of a carton.</source>
        <translation>El peso es ambiguo: puede ser de una unidad de producto, y se lee como el de una caja.</translation>
    </message>
    <message>
        <source>The list has only a net weight, so the packaging is not counted.</source>
        <translation>La lista solo tiene peso neto, así que no se cuenta el embalaje.</translation>
    </message>
    <message>
        <source>Further errors: %L1</source>
        <translation>Más errores: %L1</translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation>hoja %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>To settle it: %1</source>
        <translation>Para resolverlo: %1</translation>
    </message>
    <message>
        <source>A row that names no order is taken to belong to the order above it.</source>
        <translation>Una fila que no indica pedido se asigna al pedido anterior.</translation>
    </message>
    <message>
        <source>Not packed yet.</source>
        <translation>Aún sin estibar.</translation>
    </message>
    <message>
        <source>Left out: %1 × %2. %3</source>
        <translation>Sin cargar: %1 × %2. %3</translation>
    </message>
    <message>
        <source>The list has no item named %1.</source>
        <translation>La lista no tiene ningún artículo llamado %1.</translation>
    </message>
    <message>
        <source>The plan has pallets, and no pallet is given.</source>
        <translation>El plan tiene palés, pero no se indica ningún palé.</translation>
    </message>
    <message>
        <source>Pallet %1 is in another place in row %2.</source>
        <translation>El palé %1 está en otro lugar en la fila %2.</translation>
    </message>
    <message>
        <source>Bin %1 has another type in row %2.</source>
        <translation>La unidad %1 tiene otro tipo en la fila %2.</translation>
    </message>
    <message>
        <source>Bin %1 has step %2 twice.</source>
        <translation>La unidad %1 tiene dos veces el paso %2.</translation>
    </message>
    <message>
        <source>There is no bin type named %1.</source>
        <translation>No hay ningún tipo de unidad llamado %1.</translation>
    </message>
    <message>
        <source>The plan has more than the limit of %L1 pieces.</source>
        <translation>El plan supera el límite de %L1 bultos.</translation>
    </message>
    <message>
        <source>The column %1 is missing. A plan needs: %2.</source>
        <translation>Falta la columna %1. Un plan necesita: %2.</translation>
    </message>
    <message>
        <source>Bins, steps and pallets count from 1.</source>
        <translation>Las unidades, los pasos y los palés se numeran desde 1.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bultos</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
    <message>
        <source>Outer size of the load</source>
        <translation>Medidas exteriores de la carga</translation>
    </message>
    <message>
        <source>Centre of gravity %1</source>
        <translation>Centro de gravedad %1</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Eje delantero</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Ejes traseros</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Eje directriz</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Eje motriz</translation>
    </message>
    <message>
        <source>Securing advice</source>
        <translation>Consejos de sujeción</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>No plan can use fewer than</source>
        <translation>Ningún plan puede usar menos de</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Bultos cargados</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Bultos sin cargar</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>This plan breaks loading rules</source>
        <translation>Este plan infringe reglas de carga</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Bin type</source>
        <translation>Tipo de unidad</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palé</translation>
    </message>
    <message>
        <source>Placements</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Peso facturable</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>Todos los pedidos</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Sin cargar</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The file is damaged: the value of %1 is not valid.</source>
        <translation>El archivo está dañado: el valor de %1 no es válido.</translation>
    </message>
    <message>
        <source>The file is damaged: %1 is missing.</source>
        <translation>El archivo está dañado: falta %1.</translation>
    </message>
    <message>
        <source>This file has a setting that this Estiva does not know: %1. If a newer Estiva saved it, please update to open it.</source>
        <translation>Este archivo tiene un ajuste que esta versión de Estiva no conoce: %1. Si se guardó con una más reciente, actualice para abrirlo.</translation>
    </message>
    <message>
        <source>This JSON file is not an Estiva project.</source>
        <translation>Este archivo JSON no es un proyecto de Estiva.</translation>
    </message>
    <message>
        <source>This JSON file is not a list of equipment.</source>
        <translation>Este archivo JSON no es una lista de equipos.</translation>
    </message>
    <message>
        <source>This file was saved by a newer Estiva (file version %1; this one reads up to version %2). Please update Estiva to open it.</source>
        <translation>Este archivo se guardó con una versión más reciente de Estiva (versión de archivo %1; esta lee hasta la %2). Actualice Estiva para abrirlo.</translation>
    </message>
    <message>
        <source>The file is damaged: its plan is for a list that cannot be packed. %1</source>
        <translation>El archivo está dañado: su plan es de una lista que no se puede estibar. %1</translation>
    </message>
    <message>
        <source>The saved plan breaks a rule. %1</source>
        <translation>El plan guardado infringe una regla. %1</translation>
    </message>
    <message>
        <source>The saved decisions of HV are damaged, and are left out. The plan itself is kept.</source>
        <translation>Las decisiones guardadas de HV están dañadas y se omiten. El plan se conserva.</translation>
    </message>
    <message>
        <source>This handling rule is applied to rows of cargo: %L1.</source>
        <translation>Filas de mercancía a las que se aplica esta regla de manejo: %L1.</translation>
    </message>
    <message>
        <source>This line has several sizes. Give each a line of its own.</source>
        <translation>Esta línea tiene varias medidas. Ponga cada una en su propia línea.</translation>
    </message>
    <message>
        <source>This line has a count or a weight but no three sizes, and is not read.</source>
        <translation>Esta línea tiene una cantidad o un peso, pero no tres medidas, y no se lee.</translation>
    </message>
    <message>
        <source>The line does not say whether %1 is for each piece or for all. It is read as each.</source>
        <translation>La línea no dice si %1 es por bulto o en total. Se lee por bulto.</translation>
    </message>
    <message>
        <source>Running text has a limit of %L1 lines. Give a longer list as a table.</source>
        <translation>El texto libre tiene un límite de %L1 líneas. Para una lista más larga, use una tabla.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>There is not enough memory to read the file.</source>
        <translation>No hay memoria suficiente para leer el archivo.</translation>
    </message>
    <message>
        <source>A cell is longer than the limit of %L1 characters.</source>
        <translation>Una celda supera el límite de %L1 caracteres.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %L1 columns.</source>
        <translation>La fila supera el límite de %L1 columnas.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows. A file of many orders may have %L2.</source>
        <translation>La lista supera el límite de %L1 filas. Un archivo de muchos pedidos puede tener %L2.</translation>
    </message>
    <message>
        <source>The table holds more than the limit of %L1 cells or %2 MB of text.</source>
        <translation>La tabla supera el límite de %L1 celdas o %2 MB de texto.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>El libro supera el límite de %1 hojas.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Save it again as .xlsx.</source>
        <translation>El libro está dañado o incompleto. Guárdelo de nuevo como .xlsx.</translation>
    </message>
    <message>
        <source>The workbook has a password. Open it in Excel or LibreOffice and save it as .xlsx, without a password, or as CSV.</source>
        <translation>El libro tiene contraseña. Ábralo en Excel o LibreOffice y guárdelo como .xlsx, sin contraseña, o como CSV.</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>El archivo supera el límite de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Use uno de estos: %1.</translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADING.</source>
        <translation>Escríbalo como FIELD=HEADING.</translation>
    </message>
    <message>
        <source>Give the row&apos;s number, or 0 for a list without a heading.</source>
        <translation>Indique el número de la fila, o 0 si la lista no tiene encabezado.</translation>
    </message>
    <message>
        <source>Give the rows&apos; numbers, as in 7,9-12.</source>
        <translation>Indique los números de las filas, como 7,9-12.</translation>
    </message>
    <message>
        <source>There is no such field. Use one of: %1.</source>
        <translation>Ese campo no existe. Use uno de estos: %1.</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1 no es ninguno de estos: %2.</translation>
    </message>
    <message>
        <source>%1 is not an obstacle: write X:Y:Z:LxWxH, as in 1000:0:0:900x250x300.</source>
        <translation>%1 no es un obstáculo: escriba X:Y:Z:LxWxH, como 1000:0:0:900x250x300.</translation>
    </message>
    <message>
        <source>%1 does not name two classes.</source>
        <translation>%1 no indica dos clases.</translation>
    </message>
    <message>
        <source>%1 is not a limit: give a number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>%1 no es un límite: indique un número de bultos o un peso con su unidad, como 500 kg.</translation>
    </message>
    <message>
        <source>%1 is not a percentage.</source>
        <translation>%1 no es un porcentaje.</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Parada %1</translation>
    </message>
    <message>
        <source>Stop %1: %2</source>
        <translation>Parada %1: %2</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>No se puede crear el libro: %1</translation>
    </message>
    <message>
        <source>A number is needed.</source>
        <translation>Se necesita un número.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet error, not a number.</source>
        <translation>%1 es un error de hoja de cálculo, no un número.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
    </message>
    <message>
        <source>%1 is not a length in mm, cm, m, in or ft.</source>
        <translation>%1 no es una longitud en mm, cm, m, in o ft.</translation>
    </message>
    <message>
        <source>%1 is not a weight in kg, g, t, lb or oz.</source>
        <translation>%1 no es un peso en kg, g, t, lb u oz.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 no es un número entero.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. The file may be cut short.</source>
        <translation>Aquí se abren unas comillas que nunca se cierran. El archivo puede estar incompleto.</translation>
    </message>
    <message>
        <source>The file does not name its encoding and is read as %1. Check the names.</source>
        <translation>El archivo no indica su codificación y se lee como %1. Revise los nombres.</translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding. Check the names.</source>
        <translation>El archivo mezcla UTF-8 con otra codificación. Revise los nombres.</translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding %1.</source>
        <translation>El archivo no se puede leer con la codificación %1.</translation>
    </message>
    <message>
        <source>This is a binary file, not a list. Save the list as CSV or .xlsx.</source>
        <translation>Esto es un archivo binario, no una lista. Guarde la lista como CSV o .xlsx.</translation>
    </message>
    <message>
        <source>The file holds more values than the largest project can.</source>
        <translation>El archivo contiene más valores de los que admite el proyecto más grande.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>El archivo está dañado o incompleto: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carton(s)</source>
        <translation>
            <numerusform>%Ln caja</numerusform>
            <numerusform>%Ln cajas</numerusform>
        </translation>
    </message>
    <message>
        <source>Carton %1</source>
        <translation>Caja %1</translation>
    </message>
    <message>
        <source>Cartons</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Fewest cartons possible</source>
        <translation>Mínimo posible de cajas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln pallet(s)</source>
        <translation>
            <numerusform>%Ln palé</numerusform>
            <numerusform>%Ln palés</numerusform>
        </translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palé %1</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Palés</translation>
    </message>
    <message>
        <source>Fewest pallets possible</source>
        <translation>Mínimo posible de palés</translation>
    </message>
    <message numerus="yes">
        <source>%Ln container(s)</source>
        <translation>
            <numerusform>%Ln contenedor</numerusform>
            <numerusform>%Ln contenedores</numerusform>
        </translation>
    </message>
    <message>
        <source>Container %1</source>
        <translation>Contenedor %1</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Contenedores</translation>
    </message>
    <message>
        <source>Fewest containers possible</source>
        <translation>Mínimo posible de contenedores</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trailer(s)</source>
        <translation>
            <numerusform>%Ln semirremolque</numerusform>
            <numerusform>%Ln semirremolques</numerusform>
        </translation>
    </message>
    <message>
        <source>Trailer %1</source>
        <translation>Semirremolque %1</translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation>Semirremolques</translation>
    </message>
    <message>
        <source>Fewest trailers possible</source>
        <translation>Mínimo posible de semirremolques</translation>
    </message>
    <message numerus="yes">
        <source>%Ln truck(s)</source>
        <translation>
            <numerusform>%Ln camión</numerusform>
            <numerusform>%Ln camiones</numerusform>
        </translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation>Camión %1</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>Camiones</translation>
    </message>
    <message>
        <source>Fewest trucks possible</source>
        <translation>Mínimo posible de camiones</translation>
    </message>
    <message numerus="yes">
        <source>%Ln load(s)</source>
        <extracomment>A load is one container, trailer, pallet or carton with its cargo.</extracomment>
        <translation>
            <numerusform>%Ln carga</numerusform>
            <numerusform>%Ln cargas</numerusform>
        </translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Carga %1</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Fewest loads possible</source>
        <translation>Mínimo posible de cargas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s)</source>
        <translation>
            <numerusform>%Ln unidad</numerusform>
            <numerusform>%Ln unidades</numerusform>
        </translation>
    </message>
    <message>
        <source>Bin %1</source>
        <translation>Unidad %1</translation>
    </message>
    <message>
        <source>Fewest bins possible</source>
        <translation>Mínimo posible de unidades</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Bidón</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caja</translation>
    </message>
    <message>
        <source>Only its own kind</source>
        <translation>Solo su tipo</translation>
    </message>
    <message>
        <source>Any cargo</source>
        <translation>Cualquier carga</translation>
    </message>
    <message>
        <source>Only its own kind on top</source>
        <translation>Encima, solo su tipo</translation>
    </message>
    <message>
        <source>At most %L1 high</source>
        <translation>Niveles máx.: %L1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Clase %1</translation>
    </message>
    <message>
        <source>%1 never travels with %2.</source>
        <translation>%1 nunca viaja con %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: at most %2 in one load.</source>
        <translation>%1: como máximo %2 por carga.</translation>
    </message>
    <message>
        <source>The group %1 (%2) is not kept together: it is spread over loads %3.</source>
        <translation>El grupo %1 (%2) no va junto: está repartido entre las cargas %3.</translation>
    </message>
    <message>
        <source>Groups are to stay together, but no row of the list has a group.</source>
        <translation>Los grupos deben ir juntos, pero ninguna fila de la lista tiene grupo.</translation>
    </message>
    <message>
        <source>A rule names the class %1, but no row of the list has it.</source>
        <translation>Una regla menciona la clase %1, pero ninguna fila de la lista la tiene.</translation>
    </message>
    <message>
        <source>There is no equipment to pack into.</source>
        <translation>No hay equipo donde estibar.</translation>
    </message>
    <message>
        <source>The cargo list is empty.</source>
        <translation>La lista de carga está vacía.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows.</source>
        <translation>La lista supera el límite de %L1 filas.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 pieces.</source>
        <translation>La lista supera el límite de %L1 bultos.</translation>
    </message>
    <message>
        <source>The list weighs more than the limit of %1.</source>
        <translation>El peso de la lista supera el límite de %1.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 está sin indicar.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 no puede ser menor que cero.</translation>
    </message>
    <message>
        <source>The steering axle must be ahead of the kingpin and the drive axle, and the drive axle ahead of the rear axles.</source>
        <translation>El eje directriz debe ir delante del perno rey y del eje motriz, y el eje motriz delante de los ejes traseros.</translation>
    </message>
    <message>
        <source>The front axle must be ahead of the rear axle.</source>
        <translation>El eje delantero debe ir delante del trasero.</translation>
    </message>
    <message>
        <source>An axle of the tractor is over its limit with no trailer.</source>
        <translation>Un eje del tractor supera su límite sin semirremolque.</translation>
    </message>
    <message>
        <source>None of the equipment takes it: it is too large for the space or the door, or too heavy.</source>
        <translation>Ningún equipo lo admite: es demasiado grande para el espacio o la puerta, o demasiado pesado.</translation>
    </message>
    <message>
        <source>A drum stands upright, so its length and its width must both be its diameter.</source>
        <translation>Un bidón va de pie, así que su largo y su ancho deben ser iguales a su diámetro.</translation>
    </message>
    <message>
        <source>An obstacle must lie inside the cargo space, and a pallet can have none.</source>
        <translation>Un obstáculo debe estar dentro del espacio de carga, y un palé no puede tener ninguno.</translation>
    </message>
    <message>
        <source>A class cannot be kept apart from itself.</source>
        <translation>Una clase no se puede separar de sí misma.</translation>
    </message>
    <message>
        <source>There are more than the limit of %L1 obstacles.</source>
        <translation>Se supera el límite de %L1 obstáculos.</translation>
    </message>
    <message>
        <source>The quantity is over the limit of %L1 pieces.</source>
        <translation>La cantidad supera el límite de %L1 bultos.</translation>
    </message>
    <message>
        <source>The support must not be over 100%.</source>
        <translation>El apoyo no puede superar el 100%.</translation>
    </message>
    <message>
        <source>%1 must not be over 100%.</source>
        <translation>%1 no puede superar el 100%.</translation>
    </message>
    <message>
        <source>The pallet: %1</source>
        <translation>El palé: %1</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Equipment %1</source>
        <translation>Equipo %1</translation>
    </message>
    <message>
        <source>Too tall: it is %1, and %2 is %3 inside.</source>
        <translation>Demasiado alto: mide %1, y %2 mide %3 por dentro.</translation>
    </message>
    <message>
        <source>Too long: it is %1, and %2 is %3 inside.</source>
        <translation>Demasiado largo: mide %1, y %2 mide %3 por dentro.</translation>
    </message>
    <message>
        <source>Too large: it is %1, and %2 is %3 inside.</source>
        <translation>Demasiado grande: mide %1, y %2 mide %3 por dentro.</translation>
    </message>
    <message>
        <source>It would fit inside if it could be turned any way.</source>
        <translation>Cabría si se pudiera girar libremente.</translation>
    </message>
    <message>
        <source>Too large for the equipment</source>
        <translation>Demasiado grande para el equipo</translation>
    </message>
    <message>
        <source>Will not pass the door</source>
        <translation>No pasa por la puerta</translation>
    </message>
    <message>
        <source>Too heavy</source>
        <translation>Demasiado pesado</translation>
    </message>
    <message>
        <source>Hangs too far over the pallet&apos;s edge</source>
        <translation>Sobresale demasiado del palé</translation>
    </message>
    <message>
        <source>No room left</source>
        <translation>No queda espacio</translation>
    </message>
    <message>
        <source>Packing stopped before its turn</source>
        <translation>La estiba se detuvo antes de su turno</translation>
    </message>
    <message>
        <source>Would overload an axle</source>
        <translation>Sobrecargaría un eje</translation>
    </message>
    <message>
        <source>An obstacle is in its way</source>
        <translation>Un obstáculo lo impide</translation>
    </message>
    <message>
        <source>Over the limit of its class</source>
        <translation>Supera el límite de su clase</translation>
    </message>
    <message>
        <source>No room with its group</source>
        <translation>Sin espacio con su grupo</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Apartado</translation>
    </message>
    <message>
        <source>Will not pass the door: it is %1, and the door of %2 is %3 wide and %4 high.</source>
        <translation>No pasa por la puerta: mide %1, y la puerta de %2 mide %3 de ancho y %4 de alto.</translation>
    </message>
    <message>
        <source>Too heavy: one piece weighs %1, and %2 carries %3.</source>
        <translation>Demasiado pesado: un bulto pesa %1, y %2 admite %3.</translation>
    </message>
    <message>
        <source>No room left: the pallets or the equipment that may be used are full.</source>
        <translation>No queda espacio: los palés o los equipos disponibles están llenos.</translation>
    </message>
    <message>
        <source>No room left: all the equipment that may be used is full.</source>
        <translation>No queda espacio: todos los equipos disponibles están llenos.</translation>
    </message>
    <message>
        <source>Would overload an axle: one piece weighs %1, and no place was found for it that keeps the axle limits.</source>
        <translation>Sobrecargaría un eje: un bulto pesa %1, y no se le encontró un lugar que respete los límites por eje.</translation>
    </message>
    <message>
        <source>An obstacle is in its way: it is %1, and finds no place beside the obstacles, or no way past them.</source>
        <translation>Un obstáculo lo impide: mide %1, y no tiene lugar junto a los obstáculos o no puede pasarlos.</translation>
    </message>
    <message>
        <source>Over the limit of its class: one piece is already more than the limit for %1.</source>
        <translation>Supera el límite de su clase: un solo bulto ya excede el límite de %1.</translation>
    </message>
    <message>
        <source>No room with its group: %1 is kept together, and no place was found beside the rest of it.</source>
        <translation>Sin espacio con su grupo: %1 debe ir junto, y no se encontró lugar al lado del resto.</translation>
    </message>
    <message>
        <source>Most cargo possible</source>
        <translation>Máxima mercancía posible</translation>
    </message>
    <message>
        <source>Lowest cost possible</source>
        <translation>Menor costo posible</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Sin unidad</translation>
    </message>
    <message>
        <source>20 ft container</source>
        <translation>Contenedor de 20 ft</translation>
    </message>
    <message>
        <source>40 ft container</source>
        <translation>Contenedor de 40 ft</translation>
    </message>
    <message>
        <source>40 ft high cube</source>
        <translation>High cube de 40 ft</translation>
    </message>
    <message>
        <source>45 ft high cube</source>
        <translation>High cube de 45 ft</translation>
    </message>
    <message>
        <source>13.6 m trailer</source>
        <translation>Semirremolque 13,6 m</translation>
    </message>
    <message>
        <source>53 ft trailer</source>
        <translation>Semirremolque 53 ft</translation>
    </message>
    <message>
        <source>Euro pallet</source>
        <translation>Europalé</translation>
    </message>
    <message>
        <source>48 × 40 in pallet</source>
        <translation>Palé de 48 × 40 in</translation>
    </message>
    <message>
        <source>45 ft pallet-wide container</source>
        <translation>Contenedor pallet wide de 45 ft</translation>
    </message>
    <message>
        <source>20 ft reefer</source>
        <translation>Refrigerado de 20 ft</translation>
    </message>
    <message>
        <source>40 ft reefer</source>
        <translation>Refrigerado de 40 ft</translation>
    </message>
    <message>
        <source>7.45 m swap body</source>
        <translation>Caja móvil de 7,45 m</translation>
    </message>
    <message>
        <source>Mega trailer</source>
        <translation>Semirremolque mega</translation>
    </message>
    <message>
        <source>48 ft trailer</source>
        <translation>Semirremolque 48 ft</translation>
    </message>
    <message>
        <source>7.5 t truck</source>
        <translation>Camión de 7,5 t</translation>
    </message>
    <message>
        <source>26 ft box truck</source>
        <translation>Camión furgón de 26 ft</translation>
    </message>
    <message>
        <source>Panel van</source>
        <translation>Furgoneta</translation>
    </message>
    <message>
        <source>1200 × 1000 mm pallet</source>
        <translation>Palé de 1200 × 1000 mm</translation>
    </message>
    <message>
        <source>1100 × 1100 mm pallet</source>
        <translation>Palé de 1100 × 1100 mm</translation>
    </message>
    <message>
        <source>Roll cage</source>
        <translation>Jaula rodante</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Do not turn</source>
        <translation>No girar</translation>
    </message>
    <message>
        <source>Keep upright</source>
        <translation>Siempre de pie</translation>
    </message>
    <message>
        <source>Any side up</source>
        <translation>Cualquier cara</translation>
    </message>
    <message>
        <source>Upright or on its side</source>
        <translation>De pie o de lado</translation>
    </message>
    <message>
        <source>Upright or on its end</source>
        <translation>De pie o de punta</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>by air</source>
        <translation>por avión</translation>
    </message>
    <message>
        <source>by courier</source>
        <translation>por mensajería</translation>
    </message>
    <message>
        <source>by road</source>
        <translation>por carretera</translation>
    </message>
    <message>
        <source>by sea</source>
        <translation>por mar</translation>
    </message>
    <message>
        <source>Linear feet</source>
        <translation>Pies lineales</translation>
    </message>
    <message>
        <source>Loading metres</source>
        <translation>Metros lineales</translation>
    </message>
    <message>
        <source>Chargeable %1</source>
        <translation>Facturable %1</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, %3 up</source>
        <translation>a %1 de la pared frontal, %2 de la izquierda y %3 de altura</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, on the floor</source>
        <translation>a %1 de la pared frontal y %2 de la izquierda, en el piso</translation>
    </message>
    <message>
        <source>item %1</source>
        <translation>artículo %1</translation>
    </message>
    <message>
        <source>%L1 more pieces</source>
        <translation>%L1 bultos más</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>Could tip over unless it is secured</source>
        <translation>Podría volcar si no se sujeta</translation>
    </message>
    <message>
        <source>Could slide off unless it is secured</source>
        <translation>Podría deslizarse si no se sujeta</translation>
    </message>
    <message>
        <source>Secure %1 against tipping over: %2.</source>
        <translation>Sujete %1 para evitar vuelcos: %2.</translation>
    </message>
    <message>
        <source>Secure %1 against sliding off: %2.</source>
        <translation>Sujete %1 para evitar deslizamientos: %2.</translation>
    </message>
    <message>
        <source>Secure %1 against falling: %2.</source>
        <translation>Sujete %1 para evitar caídas: %2.</translation>
    </message>
    <message>
        <source>Fill or brace a gap of %1 at %2.</source>
        <translation>Rellene o apuntale un hueco de %1 situado %2.</translation>
    </message>
    <message>
        <source>Fill or brace %1 gaps, each of %2: %3.</source>
        <translation>Rellene o apuntale %1 huecos, cada uno de %2: %3.</translation>
    </message>
    <message>
        <source>Fill or brace %1 smaller gaps too: %2.</source>
        <translation>Rellene o apuntale también %1 huecos menores: %2.</translation>
    </message>
    <message>
        <source>Put a net or bars behind the load, from wall to wall: %1 from the front wall, %2 high.</source>
        <translation>Ponga una red o barras detrás de la carga, de pared a pared: a %1 de la pared frontal, con %2 de alto.</translation>
    </message>
    <message>
        <source>This is advice, not a lashing calculation. Left is as seen from the door.</source>
        <translation>Esto es un consejo, no un cálculo de amarre. La izquierda es la vista desde la puerta.</translation>
    </message>
    <message>
        <source>%1 (step %2)</source>
        <translation>%1 (paso %2)</translation>
    </message>
    <message>
        <source>A piece</source>
        <translation>Un bulto</translation>
    </message>
    <message>
        <source>Pieces of %1 are missing: the plan accounts for %2 of %3.</source>
        <translation>Faltan bultos de %1: el plan da cuenta de %2 de %3.</translation>
    </message>
    <message>
        <source>The plan has too many pieces of %1: %2, and the list has %3.</source>
        <translation>El plan tiene demasiados bultos de %1: %2, y la lista tiene %3.</translation>
    </message>
    <message>
        <source>The plan leaves out something that is not on the list.</source>
        <translation>El plan deja sin cargar algo que no está en la lista.</translation>
    </message>
    <message>
        <source>%1 is left out as too large or heavy, though it fits by itself.</source>
        <translation>%1 queda sin cargar por tamaño o peso, aunque por separado cabe.</translation>
    </message>
    <message>
        <source>The plan has too many loads: %1, and the limit is %2.</source>
        <translation>El plan tiene demasiadas cargas: %1, y el límite es %2.</translation>
    </message>
    <message>
        <source>The plan uses too many of %1: %2, and the limit is %3.</source>
        <translation>El plan usa demasiadas unidades de %1: %2, y el límite es %3.</translation>
    </message>
    <message>
        <source>Its equipment is not among those on offer.</source>
        <translation>Su equipo no está entre los disponibles.</translation>
    </message>
    <message>
        <source>The cargo weighs %1, over the payload of %2.</source>
        <translation>La mercancía pesa %1, más que la carga útil de %2.</translation>
    </message>
    <message>
        <source>The piece is not on the list.</source>
        <translation>El bulto no está en la lista.</translation>
    </message>
    <message>
        <source>%1 does not have the size that the list gives it.</source>
        <translation>%1 no tiene las medidas que indica la lista.</translation>
    </message>
    <message>
        <source>%1 is turned in a way that its rotation rule does not allow.</source>
        <translation>%1 tiene una orientación que su regla de rotación no admite.</translation>
    </message>
    <message>
        <source>%1 reaches outside the load space.</source>
        <translation>%1 sobresale del espacio de carga.</translation>
    </message>
    <message>
        <source>%1 does not pass the door as it is turned.</source>
        <translation>%1 no pasa por la puerta con esa orientación.</translation>
    </message>
    <message>
        <source>%1 must stand on the floor.</source>
        <translation>%1 debe ir sobre el piso.</translation>
    </message>
    <message>
        <source>%1 has support under %2 of its base, and needs %3.</source>
        <translation>%1 tiene apoyo en el %2 de su base, y necesita el %3.</translation>
    </message>
    <message>
        <source>%1 would tip: its centre is not over its support.</source>
        <translation>%1 volcaría: su centro no está sobre su apoyo.</translation>
    </message>
    <message>
        <source>%1 carries a load of %2, over its limit of %3.</source>
        <translation>%1 soporta %2, más que su límite de %3.</translation>
    </message>
    <message>
        <source>%1 overlaps %2.</source>
        <translation>%1 se solapa con %2.</translation>
    </message>
    <message>
        <source>%1 is %3 from %2, and the gap must be %4.</source>
        <translation>%1 está a %3 de %2, y la separación debe ser de %4.</translation>
    </message>
    <message>
        <source>%1 is not stackable, but %2 rests on it.</source>
        <translation>%1 no es apilable, pero tiene encima %2.</translation>
    </message>
    <message>
        <source>%1 is under %2, which is for a later stop.</source>
        <translation>%1 está debajo de %2, que es de una parada posterior.</translation>
    </message>
    <message>
        <source>%1 is kept from the open side by %2, which is for a later stop.</source>
        <translation>%1 tiene el acceso al lado abierto bloqueado por %2, que es de una parada posterior.</translation>
    </message>
    <message>
        <source>%1 is kept from the door by %2, which is for a later stop.</source>
        <translation>%1 tiene el acceso a la puerta bloqueado por %2, que es de una parada posterior.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already above it.</source>
        <translation>%1 no se puede cargar en este orden: %2 ya está encima.</translation>
    </message>
    <message>
        <source>The plan uses too many pallets: %1, and there are %2.</source>
        <translation>El plan usa demasiados palés: %1, y hay %2.</translation>
    </message>
    <message>
        <source>%1 is on a pallet that is not the one given.</source>
        <translation>%1 está en un palé distinto del indicado.</translation>
    </message>
    <message>
        <source>%1 reaches outside its pallet&apos;s load space.</source>
        <translation>%1 sobresale del espacio de carga de su palé.</translation>
    </message>
    <message>
        <source>%1 carries %2, over its payload of %3.</source>
        <translation>%1 lleva %2, más que su carga útil de %3.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is for another stop.</source>
        <translation>%1 comparte palé con %2, que es de otra parada.</translation>
    </message>
    <message>
        <source>%1 has no level top, but %2 rests on it.</source>
        <translation>%1 no tiene la parte superior plana, pero tiene encima %2.</translation>
    </message>
    <message>
        <source>%1 runs into an obstacle.</source>
        <translation>%1 choca con un obstáculo.</translation>
    </message>
    <message>
        <source>%1 rests on an obstacle that bears nothing.</source>
        <translation>%1 se apoya en un obstáculo que no soporta carga.</translation>
    </message>
    <message>
        <source>%1 cannot be brought past the obstacles as it is turned.</source>
        <translation>%1 no puede pasar los obstáculos con esa orientación.</translation>
    </message>
    <message>
        <source>%1 carries only its own kind, but %2 rests on it.</source>
        <translation>%1 solo soporta los de su tipo, pero tiene encima %2.</translation>
    </message>
    <message>
        <source>%1 is stacked %2 high, and its limit is %3.</source>
        <translation>%1 se apila en %2 niveles, y su límite es %3.</translation>
    </message>
    <message>
        <source>%1 must not travel with %2: the classes %3 and %4 are kept apart.</source>
        <translation>%1 no debe viajar con %2: las clases %3 y %4 van separadas.</translation>
    </message>
    <message>
        <source>%1 takes the class %2 over its limit: the load has %3, and may have %4.</source>
        <translation>%1 hace que la clase %2 supere su límite: la carga tiene %3, y puede tener %4.</translation>
    </message>
    <message>
        <source>%1 is parted from its group %2, which is kept together: it is in %3 loads, and needs only %4.</source>
        <translation>%1 va aparte de su grupo %2, que debe ir junto: está en %3 cargas, y solo necesita %4.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is of another group or class.</source>
        <translation>%1 comparte palé con %2, que es de otro grupo o clase.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the open side.</source>
        <translation>%1 no se puede cargar en este orden: %2 ya le cierra el paso desde el lado abierto.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the door.</source>
        <translation>%1 no se puede cargar en este orden: %2 ya le cierra el paso desde la puerta.</translation>
    </message>
    <message>
        <source>Bin %1: %2</source>
        <translation>Unidad %1: %2</translation>
    </message>
    <message>
        <source>it would reach outside the load space</source>
        <translation>sobresaldría del espacio de carga</translation>
    </message>
    <message>
        <source>it would not pass the door</source>
        <translation>no pasaría por la puerta</translation>
    </message>
    <message>
        <source>it must stand on the floor</source>
        <translation>debe ir sobre el piso</translation>
    </message>
    <message>
        <source>the cargo would be over the payload</source>
        <translation>la mercancía superaría la carga útil</translation>
    </message>
    <message>
        <source>another box is in the way</source>
        <translation>otra caja lo impide</translation>
    </message>
    <message>
        <source>it would not have enough support</source>
        <translation>no tendría apoyo suficiente</translation>
    </message>
    <message>
        <source>a box that is not stackable would have one on top</source>
        <translation>una caja no apilable tendría otra encima</translation>
    </message>
    <message>
        <source>a box would carry more than it may</source>
        <translation>una caja soportaría más de lo admitido</translation>
    </message>
    <message>
        <source>cargo for an earlier stop would be blocked</source>
        <translation>se bloquearía mercancía de una parada anterior</translation>
    </message>
    <message>
        <source>the boxes could not be loaded in any order</source>
        <translation>las cajas no se podrían cargar en ningún orden</translation>
    </message>
    <message>
        <source>an obstacle is in the way</source>
        <translation>un obstáculo lo impide</translation>
    </message>
    <message>
        <source>it would not get past the obstacles</source>
        <translation>no podría pasar los obstáculos</translation>
    </message>
    <message>
        <source>a piece that carries only its own kind would have another on top</source>
        <translation>un bulto que solo soporta los de su tipo tendría otro distinto encima</translation>
    </message>
    <message>
        <source>its stack would have too many tiers</source>
        <translation>su pila tendría demasiados niveles</translation>
    </message>
    <message>
        <source>its class is kept apart from one that is on board</source>
        <translation>su clase debe ir separada de otra que está a bordo</translation>
    </message>
    <message>
        <source>its class would be over its limit</source>
        <translation>su clase superaría su límite</translation>
    </message>
    <message>
        <source>it fits</source>
        <translation>cabe</translation>
    </message>
    <message>
        <source>%1, step %2: %3</source>
        <translation>%1, paso %2: %3</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length ahead of the middle; it should be within %2.</source>
        <translation>El centro de gravedad está un %1 del largo por delante del centro; no debería pasar del %2.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length behind the middle; it should be within %2.</source>
        <translation>El centro de gravedad está un %1 del largo por detrás del centro; no debería pasar del %2.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the width to one side; it should be within %2.</source>
        <translation>El centro de gravedad está un %1 del ancho hacia un lado; no debería pasar del %2.</translation>
    </message>
    <message>
        <source>The front axle or kingpin carries %1, over its limit of %2.</source>
        <translation>El eje delantero o perno rey soporta %1, más que su límite de %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s steering axle carries %1, over its limit of %2.</source>
        <translation>El eje directriz del tractor soporta %1, más que su límite de %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1, over its limit of %2.</source>
        <translation>El eje motriz del tractor soporta %1, más que su límite de %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1 of the whole weight, and needs %2 for grip.</source>
        <translation>El eje motriz del tractor soporta el %1 del peso total, y necesita el %2 para tener tracción.</translation>
    </message>
    <message>
        <source>It would tip over if tilted by %1°: its centre of gravity is too high or too near an edge.</source>
        <translation>Volcaría al inclinarse %1°: su centro de gravedad está demasiado alto o demasiado cerca de un borde.</translation>
    </message>
    <message>
        <source>The rear axles carry %1, over their limit of %2.</source>
        <translation>Los ejes traseros soportan %1, más que su límite de %2.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation>No existe la hoja %1. Las hojas son: %2.</translation>
    </message>
    <message>
        <source>Every sheet is hidden. The first is %1.</source>
        <translation>Todas las hojas están ocultas. La primera es %1.</translation>
    </message>
    <message>
        <source>Several sheets look like cargo lists: %1. Only the first is read.</source>
        <translation>Varias hojas parecen listas de carga: %1. Solo se lee la primera.</translation>
    </message>
    <message>
        <source>The file has no worksheet. Save the list as .xlsx or CSV.</source>
        <translation>El archivo no tiene ninguna hoja de cálculo. Guarde la lista como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>A temporary copy of the workbook could not be written: %1</source>
        <translation>No se pudo escribir una copia temporal del libro: %1</translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
        <translation>Esto no es un libro .xlsx. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>The workbook unzips to more than the limit of %1 MB.</source>
        <translation>El libro descomprimido supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>noun</source>
        <extracomment>Never shown. Begin it with a capital if nouns keep theirs within a sentence.</extracomment>
        <translation>sustantivo</translation>
    </message>
</context>
<context>
    <name>estiva::JobRunner</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
</context>
<context>
    <name>estiva::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>y %Ln más</numerusform>
            <numerusform>y %Ln más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::LoadPlanDialog</name>
    <message>
        <source>Load plan</source>
        <translation>Plan de carga</translation>
    </message>
    <message>
        <source>Pages of the load plan</source>
        <translation>Páginas del plan de carga</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>El tamaño de las páginas</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Loading s&amp;teps</source>
        <translation>Pasos de &amp;carga</translation>
    </message>
    <message>
        <source>Loading steps</source>
        <translation>Pasos de carga</translation>
    </message>
    <message>
        <source>Follow each load with its walls or layers, a picture for each</source>
        <translation>Añadir tras cada carga sus paredes o capas, con una imagen de cada una</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>Ir a una página</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>How much of a page shows</source>
        <translation>Cuánto se ve de una página</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Ancho de página</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Página entera</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>P&amp;apel:</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>Pág&amp;ina:</translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation>&amp;Zoom:</translation>
    </message>
    <message>
        <source>Close without saving or printing</source>
        <translation>Cerrar sin guardar ni imprimir</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Guardar PDF…</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Guardar PDF</translation>
    </message>
    <message>
        <source>Save these pages as a PDF file</source>
        <translation>Guardar estas páginas como archivo PDF</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Choose a printer and the pages to print</source>
        <translation>Elegir una impresora y las páginas que se imprimen</translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation>Preparando las páginas</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Preparando las páginas…</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> de %L1</translation>
    </message>
</context>
<context>
    <name>estiva::MainWindow</name>
    <message>
        <source>Main toolbar</source>
        <translation>Barra de herramientas principal</translation>
    </message>
    <message>
        <source>Estiva closes when this is done.</source>
        <translation>Estiva se cerrará cuando esto termine.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Drop one file at a time. To join lists, use “Add items from a file” in the File menu.</source>
        <translation>Suelte un archivo cada vez. Para unir listas, use «Añadir artículos de un archivo» en el menú Archivo.</translation>
    </message>
</context>
<context>
    <name>estiva::ObstacleEditor</name>
    <message>
        <source>Picture of the equipment</source>
        <translation>Imagen del equipo</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Obstáculos</translation>
    </message>
    <message>
        <source>From
front</source>
        <translation>Desde el
frente</translation>
    </message>
    <message>
        <source>From
left</source>
        <translation>Desde
la izq.</translation>
    </message>
    <message>
        <source>From
floor</source>
        <translation>Desde
el piso</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Bears
cargo</source>
        <translation>Soporta
carga</translation>
    </message>
    <message>
        <source>Add an obstacle</source>
        <translation>Añadir obstáculo</translation>
    </message>
    <message>
        <source>Wheel arches</source>
        <translation>Pasos de rueda</translation>
    </message>
    <message>
        <source>Refrigeration unit</source>
        <translation>Equipo de frío</translation>
    </message>
    <message>
        <source>Gooseneck step</source>
        <translation>Escalón del cuello de cisne</translation>
    </message>
    <message>
        <source>Door header</source>
        <translation>Dintel de la puerta</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
</context>
<context>
    <name>estiva::Opener</name>
    <message>
        <source>Checking the plan…</source>
        <translation>Comprobando el plan…</translation>
    </message>
    <message>
        <source>The project was not opened</source>
        <translation>No se abrió el proyecto</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Recuperar trabajo sin guardar</translation>
    </message>
    <message>
        <source>Estiva closed before “%1” was saved. There is a copy from %2.</source>
        <translation>Estiva se cerró antes de guardar «%1». Hay una copia con fecha %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>Ask &amp;next time</source>
        <translation>&amp;Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy some rows in a spreadsheet first.</source>
        <translation>El portapapeles no contiene texto. Copie primero algunas filas de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Añadir artículos</translation>
    </message>
    <message>
        <source>This file holds orders that are each packed on their own. Open it instead.</source>
        <translation>Este archivo contiene pedidos que se estiban por separado. Ábralo en lugar de añadirlo.</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln item(s)</source>
        <translation>
            <numerusform>Añadir %Ln artículo</numerusform>
            <numerusform>Añadir %Ln artículos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln item(s).</source>
        <translation>
            <numerusform>Se añadió %Ln artículo.</numerusform>
            <numerusform>Se añadieron %Ln artículos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(and %Ln more: see “Notes on the file” in the File menu)</source>
        <translation>
            <numerusform>(y %Ln más: vea «Notas sobre el archivo» en el menú Archivo)</numerusform>
            <numerusform>(y %Ln más: vea «Notas sobre el archivo» en el menú Archivo)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::OrdersModel</name>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>Not packed</source>
        <translation>Sin estibar</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Bultos sin cargar</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Packed in</source>
        <translation>Estibado en</translation>
    </message>
</context>
<context>
    <name>estiva::OrdersPanel</name>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Pack &amp;all orders</source>
        <translation>Estibar &amp;todos los pedidos</translation>
    </message>
    <message>
        <source>Pack each order on its own, with this equipment and these rules</source>
        <translation>Estibar cada pedido por separado, con este equipo y estas reglas</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>All orders as Excel workbook…</source>
        <translation>Todos los pedidos como libro de Excel…</translation>
    </message>
    <message>
        <source>A row for each order, as CSV…</source>
        <translation>Una fila por pedido, en CSV…</translation>
    </message>
    <message>
        <source>All orders&apos; plans as CSV…</source>
        <translation>Planes de todos los pedidos en CSV…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Packing all orders</source>
        <translation>Estibando todos los pedidos</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>No se creó ningún plan</translation>
    </message>
    <message>
        <source>Packing all orders was stopped by this change.</source>
        <translation>Este cambio detuvo la estiba de todos los pedidos.</translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation>Pedidos: %L1</translation>
    </message>
    <message>
        <source>Without a plan: %L1</source>
        <translation>Sin plan: %L1</translation>
    </message>
    <message>
        <source>Export all orders</source>
        <translation>Exportar todos los pedidos</translation>
    </message>
    <message>
        <source>Some orders have no plan, or one that is out of date. Pack all orders first.</source>
        <translation>Algunos pedidos no tienen plan, o lo tienen desactualizado. Estibe primero todos los pedidos.</translation>
    </message>
    <message>
        <source>summary</source>
        <translation>resumen</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Libros de Excel (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>estiva::Overview</name>
    <message>
        <source>&amp;All loads</source>
        <translation>&amp;Todas las cargas</translation>
    </message>
    <message>
        <source>Show all loads side by side; click a box to go to its load</source>
        <translation>Mostrar todas las cargas una junto a otra; haga clic en una caja para ir a su carga</translation>
    </message>
    <message>
        <source>Laying out all loads</source>
        <translation>Disponiendo todas las cargas</translation>
    </message>
</context>
<context>
    <name>estiva::PackBar</name>
    <message>
        <source>recommended</source>
        <translation>recomendado</translation>
    </message>
    <message>
        <source>least waste</source>
        <translation>mín. desperdicio</translation>
    </message>
    <message>
        <source>by layers</source>
        <translation>por capas</translation>
    </message>
    <message>
        <source>by shelves</source>
        <translation>por estantes</translation>
    </message>
    <message>
        <source>annealing</source>
        <translation>recocido</translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation>Estiba&amp;r</translation>
    </message>
    <message>
        <source>Make a plan, or stop and keep the best so far</source>
        <translation>Crear un plan, o detener y conservar el mejor hasta ahora</translation>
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
        <translation>Seguir &amp;mejorando</translation>
    </message>
    <message>
        <source>Search on from this plan; the result is never worse</source>
        <translation>Seguir buscando a partir de este plan; el resultado nunca es peor</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Return</source>
        <translation>Ctrl+Shift+Return</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Best gives the tightest plans. The others are classic methods, for study.</source>
        <translation>«Mejor» da los planes más compactos. Los demás son métodos clásicos, para estudio.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>How long to search. It ends early once the plan stops getting better.</source>
        <translation>Cuánto tiempo buscar. Termina antes si el plan deja de mejorar.</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Estibando</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>The plan on show was made before this choice. Pack again to follow it.</source>
        <translation>El plan mostrado se creó antes de esta elección. Estibe de nuevo para aplicarla.</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>No se creó ningún plan</translation>
    </message>
    <message>
        <source>Quick, %L1 s</source>
        <translation>Rápido, %L1 s</translation>
    </message>
    <message>
        <source>Normal, %L1 s</source>
        <translation>Normal, %L1 s</translation>
    </message>
    <message>
        <source>Thorough, %L1 s</source>
        <translation>A fondo, %L1 s</translation>
    </message>
    <message>
        <source>%L1 rounds</source>
        <translation>%L1 rondas</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Packed: %1, %2 full.</source>
        <translation>Estibado: %1, %2 de llenado.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) (is|are) left out: see Problems.</source>
        <translation>
            <numerusform>%Ln bulto queda sin cargar: vea Problemas.</numerusform>
            <numerusform>%Ln bultos quedan sin cargar: vea Problemas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Packer</name>
    <message>
        <source>Pack</source>
        <translation>Estibar</translation>
    </message>
</context>
<context>
    <name>estiva::PageView</name>
    <message>
        <source>Drawing the page…</source>
        <translation>Dibujando la página…</translation>
    </message>
</context>
<context>
    <name>estiva::PalletView</name>
    <message>
        <source>One pa&amp;llet</source>
        <translation>&amp;Un palé</translation>
    </message>
    <message>
        <source>Show the selected piece&apos;s pallet by itself</source>
        <translation>Mostrar solo el palé del bulto seleccionado</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Previous pallet</source>
        <translation>Palé anterior</translation>
    </message>
    <message>
        <source>Next pallet</source>
        <translation>Palé siguiente</translation>
    </message>
    <message>
        <source>Back to the load</source>
        <translation>Volver a la carga</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Bultos: %L1</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 de alto</translation>
    </message>
    <message>
        <source>%1 gross</source>
        <translation>%1 brutos</translation>
    </message>
</context>
<context>
    <name>estiva::Panels</name>
    <message>
        <source>Equipment and rules</source>
        <translation>Equipo y reglas</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Item rules</source>
        <translation>Reglas de artículo</translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation>Reglas de carga</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>&amp;Go to the first problem</source>
        <translation>&amp;Ir al primer problema</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>There is nothing to pack yet. Add some cargo first.</source>
        <translation>Aún no hay nada que estibar. Añada primero mercancía.</translation>
    </message>
    <message>
        <source>Correct this before packing. %1</source>
        <translation>Corrija esto antes de estibar. %1</translation>
    </message>
</context>
<context>
    <name>estiva::PatternDialog</name>
    <message>
        <source>Pallet pa&amp;tterns…</source>
        <translation>&amp;Patrones de paletizado…</translation>
    </message>
    <message>
        <source>Compare the best ways to stack one item on the pallet</source>
        <translation>Comparar las mejores formas de apilar un artículo en el palé</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>The item to fill the pallet with.</source>
        <translation>El artículo con el que se llena el palé.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Patrones</translation>
    </message>
    <message>
        <source>Pallet patterns</source>
        <translation>Patrones de paletizado</translation>
    </message>
    <message>
        <source>&amp;Pack with this pattern</source>
        <translation>&amp;Estibar con este patrón</translation>
    </message>
    <message>
        <source>Looking for patterns…</source>
        <translation>Buscando patrones…</translation>
    </message>
    <message>
        <source>This item does not fit the pallet.</source>
        <translation>Este artículo no cabe en el palé.</translation>
    </message>
    <message>
        <source>Height and weight include the pallet.</source>
        <translation>El alto y el peso incluyen el palé.</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Bultos: %L1</translation>
    </message>
    <message>
        <source>%L1 a layer · layers: %L2</source>
        <translation>%L1 por capa · capas: %L2</translation>
    </message>
    <message>
        <source>%1 interlocked</source>
        <translation>%1 trabado</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>En columnas</translation>
    </message>
    <message>
        <source>Pack with a pattern</source>
        <translation>Estibar con un patrón</translation>
    </message>
</context>
<context>
    <name>estiva::PictureDialog</name>
    <message>
        <source>Export picture</source>
        <translation>Exportar imagen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>The picture, reduced</source>
        <translation>La imagen, reducida</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Dibujando la imagen…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Qué muestra la imagen</translation>
    </message>
    <message>
        <source>The view as it is</source>
        <translation>La vista actual</translation>
    </message>
    <message>
        <source>One load</source>
        <translation>Una carga</translation>
    </message>
    <message>
        <source>All loads</source>
        <translation>Todas las cargas</translation>
    </message>
    <message>
        <source>A loading step</source>
        <translation>Un paso de carga</translation>
    </message>
    <message>
        <source>Load number</source>
        <translation>Número de carga</translation>
    </message>
    <message>
        <source>Which of the plan&apos;s loads to show</source>
        <translation>Qué carga del plan mostrar</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> de %L1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>A wall or layer, numbered as in the load plan</source>
        <translation>Una pared o capa, numerada como en el plan de carga</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Vista desde</translation>
    </message>
    <message>
        <source>Where the load is seen from</source>
        <translation>Desde dónde se ve la carga</translation>
    </message>
    <message>
        <source>The corner</source>
        <translation>La esquina</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>The side</source>
        <translation>El lado</translation>
    </message>
    <message>
        <source>The door</source>
        <translation>La puerta</translation>
    </message>
    <message>
        <source>&amp;Names on the boxes</source>
        <translation>&amp;Nombres en las cajas</translation>
    </message>
    <message>
        <source>Names on the boxes</source>
        <translation>Nombres en las cajas</translation>
    </message>
    <message>
        <source>Write each item&apos;s name on the faces that are large enough</source>
        <translation>Escribir el nombre de cada artículo en las caras donde quepa</translation>
    </message>
    <message>
        <source>&amp;Dimensions</source>
        <translation>&amp;Dimensiones</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Dimensiones</translation>
    </message>
    <message>
        <source>Mark the equipment&apos;s length, width and height</source>
        <translation>Indicar el largo, el ancho y el alto del equipo</translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation>&amp;Mostrar:</translation>
    </message>
    <message>
        <source>Num&amp;ber:</source>
        <translation>Núme&amp;ro:</translation>
    </message>
    <message>
        <source>S&amp;tep:</source>
        <translation>&amp;Paso:</translation>
    </message>
    <message>
        <source>Seen f&amp;rom:</source>
        <translation>&amp;Vista desde:</translation>
    </message>
    <message>
        <source>In pixels; a larger picture is a sharper one</source>
        <translation>En píxeles; una imagen más grande es más nítida</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>PNG opens anywhere; SVG stays sharp at any size and can be edited</source>
        <translation>PNG se abre en cualquier parte; SVG es nítido a cualquier tamaño y se puede editar</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Ancho:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>A&amp;lto:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>Close without exporting</source>
        <translation>Cerrar sin exportar</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation>Guardar la imagen en un archivo</translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Put the picture on the clipboard</source>
        <translation>Copiar la imagen al portapapeles</translation>
    </message>
</context>
<context>
    <name>estiva::PinActions</name>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fijar</translation>
    </message>
    <message>
        <source>Keep the selection, and what it stands on, in place when the rest is repacked</source>
        <translation>Mantener en su lugar la selección, y aquello en que se apoya, al reestibar el resto</translation>
    </message>
    <message>
        <source>P&amp;in load</source>
        <translation>Fijar &amp;carga</translation>
    </message>
    <message>
        <source>Keep this load just as it is when the rest is repacked</source>
        <translation>Mantener esta carga tal como está al reestibar el resto</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>&amp;Liberar todo</translation>
    </message>
    <message>
        <source>Remove every pin</source>
        <translation>Liberar todo lo fijado</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Liberar todo</translation>
    </message>
    <message>
        <source>&amp;Repack the rest</source>
        <translation>&amp;Reestibar el resto</translation>
    </message>
    <message>
        <source>Pack all that is not pinned again, around what is</source>
        <translation>Estibar de nuevo todo lo no fijado, alrededor de lo fijado</translation>
    </message>
    <message>
        <source>Repack the rest</source>
        <translation>Reestibar el resto</translation>
    </message>
    <message>
        <source>&amp;Fit the difference</source>
        <translation>Ajustar la di&amp;ferencia</translation>
    </message>
    <message>
        <source>Leave the plan as it is where it still holds, and pack only what is new or left out</source>
        <translation>Dejar el plan como está donde siga valiendo, y estibar solo lo nuevo o lo que quedó sin cargar</translation>
    </message>
    <message>
        <source>Fit the difference</source>
        <translation>Ajustar la diferencia</translation>
    </message>
    <message>
        <source>Finding what can stay</source>
        <translation>Buscando qué puede quedarse</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>Fijar carga</translation>
    </message>
    <message>
        <source>Unpin load</source>
        <translation>Liberar carga</translation>
    </message>
    <message>
        <source>Correct the marked cells of the list and the equipment first.</source>
        <translation>Corrija primero las celdas marcadas de la lista y del equipo.</translation>
    </message>
    <message>
        <source>Some boxes are pinned. Pack ignores pins.</source>
        <translation>Hay cajas fijadas. Estibar no lo tiene en cuenta.</translation>
    </message>
</context>
<context>
    <name>estiva::PlanEditor</name>
    <message>
        <source>Allow edits that &amp;break rules</source>
        <translation>Permitir &amp;infringir reglas</translation>
    </message>
    <message>
        <source>Make an edit even if it breaks a rule. The pieces stay red, and every export says so.</source>
        <translation>Hacer un cambio aunque infrinja una regla. Los bultos quedan en rojo, y cada exportación lo indica.</translation>
    </message>
    <message>
        <source>The edit failed</source>
        <translation>El cambio falló</translation>
    </message>
    <message>
        <source>Checking the edit</source>
        <translation>Comprobando el cambio</translation>
    </message>
    <message>
        <source>Go back to the finished plan first.</source>
        <translation>Vuelva primero al plan terminado.</translation>
    </message>
    <message>
        <source>Select a box first.</source>
        <translation>Seleccione primero una caja.</translation>
    </message>
    <message>
        <source>The plan now breaks a rule: %1</source>
        <translation>El plan ahora infringe una regla: %1</translation>
    </message>
    <message>
        <source>Not done. %1</source>
        <translation>No se hizo. %1</translation>
    </message>
</context>
<context>
    <name>estiva::PositionForm</name>
    <message>
        <source>Distance from the front wall</source>
        <translation>Distancia a la pared frontal</translation>
    </message>
    <message>
        <source>Distance from the side wall</source>
        <translation>Distancia a la pared lateral</translation>
    </message>
    <message>
        <source>Height above the floor</source>
        <translation>Altura sobre el piso</translation>
    </message>
    <message>
        <source>%1. Type another and press Enter.</source>
        <translation>%1. Escriba otra y pulse Intro.</translation>
    </message>
    <message>
        <source>Drag a box to move it. Ctrl+click selects several.</source>
        <translation>Arrastre una caja para moverla. Ctrl+clic selecciona varias.</translation>
    </message>
    <message>
        <source>There is no finished plan to arrange yet.</source>
        <translation>Aún no hay un plan terminado que organizar.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln bulto</numerusform>
            <numerusform>%Ln bultos</numerusform>
        </translation>
    </message>
    <message>
        <source>That position is outside the load space.</source>
        <translation>Esa posición está fuera del espacio de carga.</translation>
    </message>
</context>
<context>
    <name>estiva::PreviewModel</name>
    <message>
        <source>Left out</source>
        <translation>Sin cargar</translation>
    </message>
    <message>
        <source>In the package of row %1</source>
        <translation>En el bulto de la fila %1</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>Needs correcting</source>
        <translation>Por corregir</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1 c/u</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>Máx. %1 encima</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
</context>
<context>
    <name>estiva::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>None. Everything is loaded, and every rule is kept.</source>
        <translation>Ninguno. Todo está cargado y se cumplen todas las reglas.</translation>
    </message>
    <message>
        <source>Click to go to the cause</source>
        <translation>Haga clic para ir a la causa</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Problemas (%L1)</translation>
    </message>
</context>
<context>
    <name>estiva::ProjectKeeper</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Falló el guardado automático. %1</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Estiva projects (*.estiva)</source>
        <translation>Proyectos de Estiva (*.estiva)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save this work as a project?</source>
        <translation>¿Guardar este trabajo como proyecto?</translation>
    </message>
    <message>
        <source>Save the changes to “%1” as a project?</source>
        <translation>¿Guardar los cambios de «%1» como proyecto?</translation>
    </message>
</context>
<context>
    <name>estiva::ReadingControls</name>
    <message>
        <source>S&amp;heet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>The sheet that holds the cargo list</source>
        <translation>La hoja que contiene la lista de carga</translation>
    </message>
    <message>
        <source>&amp;Problem</source>
        <translation>Pro&amp;blema</translation>
    </message>
    <message>
        <source>Which of the file&apos;s problems to open</source>
        <translation>Qué problema del archivo abrir</translation>
    </message>
    <message>
        <source>He&amp;ading row</source>
        <translation>&amp;Encabezado</translation>
    </message>
    <message>
        <source>The row in which the heading starts</source>
        <translation>La fila en la que empieza el encabezado</translation>
    </message>
    <message>
        <source>&amp;Sizes in</source>
        <translation>&amp;Medidas en</translation>
    </message>
    <message>
        <source>Overrules the headings; a unit inside a cell still counts</source>
        <translation>Prevalece sobre los encabezados; una unidad dentro de una celda sigue contando</translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation>&amp;Pesos en</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>Signo &amp;decimal</translation>
    </message>
    <message>
        <source>Settles numbers such as 1.200</source>
        <translation>Decide cómo leer números como 1.200</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>Codi&amp;ficación</translation>
    </message>
    <message>
        <source>Change this if the names look garbled</source>
        <translation>Cámbiela si los nombres se ven mal</translation>
    </message>
    <message>
        <source>As the list says</source>
        <translation>Según la lista</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>Kilogramos</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramos</translation>
    </message>
    <message>
        <source>Tonnes</source>
        <translation>Toneladas</translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation>Libras</translation>
    </message>
    <message>
        <source>Ounces</source>
        <translation>Onzas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Punto (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Coma (1.234,5)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Occidental</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <translation>Occidental (Mac)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>Occidental (DOS)</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Centroeuropeo</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chino simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chino tradicional</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonés</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (oculta)</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>de %L1</translation>
    </message>
    <message>
        <source>&amp;Sizes in (a guess)</source>
        <translation>&amp;Medidas en (supuesto)</translation>
    </message>
</context>
<context>
    <name>estiva::RulesPanel</name>
    <message>
        <source>Gap between boxes</source>
        <translation>Separación entre cajas</translation>
    </message>
    <message>
        <source>The least gap between boxes that stand side by side.</source>
        <translation>La separación mínima entre cajas contiguas.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Apoyo</translation>
    </message>
    <message>
        <source>How much of a raised box&apos;s base must rest on other boxes.</source>
        <translation>Qué parte de la base de una caja elevada debe apoyarse en otras cajas.</translation>
    </message>
    <message>
        <source>Most loads</source>
        <translation>Cargas máx.</translation>
    </message>
    <message>
        <source>The most containers, trailers, pallets or cartons that the plan may use.</source>
        <translation>El máximo de contenedores, semirremolques, palés o cajas que puede usar el plan.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Respetar</translation>
    </message>
    <message>
        <source>Only warn</source>
        <translation>Solo avisar</translation>
    </message>
    <message>
        <source>Axle limits</source>
        <translation>Límites por eje</translation>
    </message>
    <message>
        <source>Whether Best adds a vehicle before it overloads an axle. The other methods only warn.</source>
        <translation>Si «Mejor» añade un vehículo antes que sobrecargar un eje. Los demás métodos solo avisan.</translation>
    </message>
    <message>
        <source>Interlocked</source>
        <translation>Trabadas</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>En columnas</translation>
    </message>
    <message>
        <source>Layers on a pallet</source>
        <translation>Capas del palé</translation>
    </message>
    <message>
        <source>Whether each layer crosses the joints of the one below.</source>
        <translation>Si cada capa cruza las juntas de la inferior.</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>según lo usual</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Peso facturable</translation>
    </message>
    <message>
        <source>The mode of freight, which sets what a cubic metre is charged as.</source>
        <translation>El modo de transporte, que fija cuánto peso se factura por metro cúbico.</translation>
    </message>
    <message>
        <source>Support under a raised box</source>
        <translation>Apoyo de una caja elevada</translation>
    </message>
    <message>
        <source>At least this share of its base rests on others.</source>
        <translation>Al menos esta parte de su base se apoya en otras.</translation>
    </message>
    <message>
        <source>Room for hands, straps or bulging cartons.</source>
        <translation>Espacio para manos, correas o cajas abombadas.</translation>
    </message>
    <message>
        <source>At most this many loads</source>
        <translation>Máximo de cargas</translation>
    </message>
    <message>
        <source>The highest priorities go in; the rest is listed.</source>
        <translation>Entran las prioridades más altas; el resto se lista.</translation>
    </message>
    <message>
        <source>Keeping them may take a further vehicle.</source>
        <translation>Respetarlos puede requerir otro vehículo.</translation>
    </message>
    <message>
        <source>Interlocked layers hold together; columns carry more weight.</source>
        <translation>Las capas trabadas son más estables; las columnas soportan más peso.</translation>
    </message>
    <message>
        <source>Carriers charge light cargo by its volume.</source>
        <translation>Los transportistas cobran la carga ligera por su volumen.</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>Cambiar el apoyo</translation>
    </message>
    <message>
        <source>Change the most loads</source>
        <translation>Cambiar el máximo de cargas</translation>
    </message>
    <message>
        <source>Change axle limits</source>
        <translation>Cambiar los límites por eje</translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation>Cambiar las capas</translation>
    </message>
    <message>
        <source>Change the mode of freight</source>
        <translation>Cambiar el modo de transporte</translation>
    </message>
    <message>
        <source>Change the gap</source>
        <translation>Cambiar la separación</translation>
    </message>
</context>
<context>
    <name>estiva::Samples</name>
    <message>
        <source>Small carton</source>
        <translation>Caja pequeña</translation>
    </message>
    <message>
        <source>Medium carton</source>
        <translation>Caja mediana</translation>
    </message>
    <message>
        <source>Large carton</source>
        <translation>Caja grande</translation>
    </message>
    <message>
        <source>Export order in a 40 ft container</source>
        <translation>Pedido de exportación en contenedor de 40 ft</translation>
    </message>
    <message>
        <source>Trailer with three stops</source>
        <translation>Semirremolque con tres paradas</translation>
    </message>
    <message>
        <source>Mixed pallet</source>
        <translation>Palé mixto</translation>
    </message>
    <message>
        <source>Cases onto pallets, pallets into a trailer</source>
        <translation>Cajas en palés, palés en un semirremolque</translation>
    </message>
    <message>
        <source>Parcel in the cheapest carton</source>
        <translation>Paquete en la caja más barata</translation>
    </message>
    <message>
        <source>Batch of web orders</source>
        <translation>Lote de pedidos web</translation>
    </message>
    <message>
        <source>Benchmark instance of 50 boxes</source>
        <translation>Instancia de prueba de 50 cajas</translation>
    </message>
</context>
<context>
    <name>estiva::SceneView</name>
    <message>
        <source>3D view of the load</source>
        <translation>Vista 3D de la carga</translation>
    </message>
    <message>
        <source>The arrow keys turn the view, Shift and the arrows move it, plus and minus zoom, and N and B select the next piece and the one before.</source>
        <translation>Las flechas giran la vista, Mayús y las flechas la desplazan, más y menos cambian el zoom, y N y B seleccionan el bulto siguiente y el anterior.</translation>
    </message>
    <message>
        <source>Starting the 3D view…</source>
        <translation>Iniciando la vista 3D…</translation>
    </message>
    <message>
        <source>3D acceleration is not available, so this view may be slower. Everything else works.</source>
        <translation>No hay aceleración 3D, así que esta vista puede ser más lenta. Todo lo demás funciona.</translation>
    </message>
</context>
<context>
    <name>estiva::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>estiva::StepPanel</name>
    <message>
        <source>What if HV took this one?</source>
        <translation>¿Y si HV eligiera este?</translation>
    </message>
    <message>
        <source>Watch HV pack this list</source>
        <translation>Ver a HV estibar esta lista</translation>
    </message>
    <message>
        <source>HV&apos;s decisions</source>
        <translation>Decisiones de HV</translation>
    </message>
    <message>
        <source>Loading order of the finished plan</source>
        <translation>Orden de carga del plan terminado</translation>
    </message>
    <message>
        <source>What to play</source>
        <translation>Qué reproducir</translation>
    </message>
    <message>
        <source>After HV&apos;s decisions, the boxes are put in loading order and balanced, and a light load may move to a smaller bin. So the finished plan may look different.</source>
        <translation>Tras las decisiones de HV, las cajas se ponen en orden de carga y se equilibran, y una carga ligera puede pasar a una unidad menor. Por eso el plan terminado puede verse distinto.</translation>
    </message>
    <message>
        <source>What happens at this step</source>
        <translation>Qué ocurre en este paso</translation>
    </message>
    <message>
        <source>Corner point</source>
        <translation>Punto de esquina</translation>
    </message>
    <message>
        <source>See what fits at one corner point. You can also click it in the view.</source>
        <translation>Vea qué cabe en un punto de esquina. También puede hacer clic en él en la vista.</translation>
    </message>
    <message>
        <source>Candidates, the best first</source>
        <translation>Candidatos, el mejor primero</translation>
    </message>
    <message>
        <source>Item, size as placed, corner point and added waste. Select one to see it in the view.</source>
        <translation>Artículo, medidas según se coloca, punto de esquina y desperdicio añadido. Seleccione uno para verlo en la vista.</translation>
    </message>
    <message>
        <source>Loading order</source>
        <translation>Orden de carga</translation>
    </message>
    <message>
        <source>Select a step to go there.</source>
        <translation>Seleccione un paso para ir a él.</translation>
    </message>
    <message>
        <source>Select another candidate; HV takes it and packs the rest, for you to compare.</source>
        <translation>Seleccione otro candidato; HV lo toma y estiba el resto, para que usted compare.</translation>
    </message>
    <message>
        <source>A next box may go here.</source>
        <translation>Aquí puede ir la siguiente caja.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>This step&apos;s box made it.</source>
        <translation>Lo creó la caja de este paso.</translation>
    </message>
    <message>
        <source>Just used</source>
        <translation>Recién usado</translation>
    </message>
    <message>
        <source>This step&apos;s box went here.</source>
        <translation>La caja de este paso fue aquí.</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <translation>No cabe nada</translation>
    </message>
    <message>
        <source>No unpacked item may go here.</source>
        <translation>Ningún artículo pendiente puede ir aquí.</translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <translation>Calculando los pasos…</translation>
    </message>
    <message>
        <source>Candidates for the first step</source>
        <translation>Candidatos del primer paso</translation>
    </message>
    <message>
        <source>Candidates of this step</source>
        <translation>Candidatos de este paso</translation>
    </message>
    <message>
        <source>This step, at %1</source>
        <translation>Este paso, en %1</translation>
    </message>
    <message>
        <source>Next, at %1</source>
        <translation>Siguiente, en %1</translation>
    </message>
</context>
<context>
    <name>estiva::StopNames</name>
    <message>
        <source>Customer or town</source>
        <translation>Cliente o ciudad</translation>
    </message>
    <message>
        <source>The lowest number is unloaded first.</source>
        <translation>El número más bajo se descarga primero.</translation>
    </message>
    <message>
        <source>Name the &amp;stops…</source>
        <translation>Nom&amp;brar las paradas…</translation>
    </message>
    <message>
        <source>Give each stop a name, for the view and the printed plan</source>
        <translation>Dar un nombre a cada parada, para la vista y el plan impreso</translation>
    </message>
    <message>
        <source>Name the stops</source>
        <translation>Nombrar las paradas</translation>
    </message>
</context>
<context>
    <name>estiva::SummaryPanel</name>
    <message>
        <source>Proved: no plan loads more or costs less.</source>
        <translation>Demostrado: ningún plan carga más ni cuesta menos.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenado</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Bultos cargados</translation>
    </message>
    <message>
        <source>Out of date: the list has changed.</source>
        <translation>Desactualizado: la lista cambió.</translation>
    </message>
    <message>
        <source>Lower bound: %L1.</source>
        <translation>Cota inferior: %L1.</translation>
    </message>
    <message>
        <source>No plan can use fewer than %L1.</source>
        <translation>Ningún plan puede usar menos de %L1.</translation>
    </message>
    <message>
        <source>Still packing…</source>
        <translation>Aún estibando…</translation>
    </message>
    <message>
        <source>Edited by hand.</source>
        <translation>Editado a mano.</translation>
    </message>
    <message>
        <source>Method: %1, stopped after %2 s.</source>
        <translation>Método: %1, detenido tras %2 s.</translation>
    </message>
    <message>
        <source>Method: %1, %2 s.</source>
        <translation>Método: %1, %2 s.</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Aún no hay plan</translation>
    </message>
    <message>
        <source>List the cargo, choose the equipment and press Pack.</source>
        <translation>Indique la mercancía, elija el equipo y pulse Estibar.</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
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
        <translation>La lista tal como está ahora</translation>
    </message>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>Plan como libro de E&amp;xcel…</translation>
    </message>
    <message>
        <source>Sheets for the summary, each piece&apos;s place and what is left out</source>
        <translation>Hojas con el resumen, la posición de cada bulto y lo que queda sin cargar</translation>
    </message>
    <message>
        <source>Plan as &amp;CSV…</source>
        <translation>Plan en &amp;CSV…</translation>
    </message>
    <message>
        <source>A row for each piece, in loading order</source>
        <translation>Una fila por bulto, en orden de carga</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Plan as &amp;JSON…</source>
        <translation>Plan en &amp;JSON…</translation>
    </message>
    <message>
        <source>The summary and each piece&apos;s place, for other programs</source>
        <translation>El resumen y la posición de cada bulto, para otros programas</translation>
    </message>
    <message>
        <source>Cargo list as Excel &amp;workbook…</source>
        <translation>Lista de carga como libro de &amp;Excel…</translation>
    </message>
    <message>
        <source>Cargo &amp;list as CSV…</source>
        <translation>&amp;Lista de carga en CSV…</translation>
    </message>
    <message>
        <source>Po&amp;unds in CSV and JSON</source>
        <translation>Li&amp;bras en CSV y JSON</translation>
    </message>
    <message>
        <source>Otherwise these have kilograms, which other programs expect</source>
        <translation>Si no, llevan kilogramos, que es lo que esperan otros programas</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Archivos JSON (*.json)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Libros de Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exportar el plan</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plan</translation>
    </message>
    <message>
        <source>Export the cargo list</source>
        <translation>Exportar la lista de carga</translation>
    </message>
    <message>
        <source>Some cells hold invalid values. Correct the marked cells first, or save a project, which keeps them.</source>
        <translation>Algunas celdas tienen valores no válidos. Corrija primero las celdas marcadas, o guarde un proyecto, que las conserva.</translation>
    </message>
    <message>
        <source>list</source>
        <translation>lista</translation>
    </message>
</context>
<context>
    <name>estiva::TimelineBar</name>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Drag to go through the steps. The arrow keys take one step, and Space plays.</source>
        <translation>Arrastre para recorrer los pasos. Las flechas mueven un paso y Espacio reproduce.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Steps per second</source>
        <translation>Pasos por segundo</translation>
    </message>
    <message>
        <source>%L1/s</source>
        <translation>%L1/s</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>The boxes of the earlier steps</source>
        <translation>Las cajas de los pasos anteriores</translation>
    </message>
    <message>
        <source>Chosen box</source>
        <translation>Caja elegida</translation>
    </message>
    <message>
        <source>Outline the box of this step, and show the others pale</source>
        <translation>Resaltar la caja de este paso y atenuar las demás</translation>
    </message>
    <message>
        <source>Corner points</source>
        <translation>Esquinas</translation>
    </message>
    <message>
        <source>Where a next box may go</source>
        <translation>Dónde puede ir la siguiente caja</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>In blue: the boxes, with all the space behind, beside and under them</source>
        <translation>En azul: las cajas, con todo el espacio detrás, al lado y debajo de ellas</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Desperdicio</translation>
    </message>
    <message>
        <source>In red: the part of the envelope that no box fills</source>
        <translation>En rojo: la parte de la envolvente que ninguna caja ocupa</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Jump to the start of a bin</source>
        <translation>Saltar al inicio de una unidad</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln paso</numerusform>
            <numerusform>%Ln pasos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::TraceExporter</name>
    <message>
        <source>Export the steps</source>
        <translation>Exportar los pasos</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>Export the steps: each picture gets its number after this name</source>
        <translation>Exportar los pasos: cada imagen lleva su número tras este nombre</translation>
    </message>
    <message>
        <source>PNG pictures (*.png);;SVG pictures (*.svg)</source>
        <translation>Imágenes PNG (*.png);;Imágenes SVG (*.svg)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it and the pictures that follow it?</source>
        <translation>%1 ya existe. ¿Reemplazar esa imagen y las siguientes?</translation>
    </message>
    <message>
        <source>Exporting the steps…</source>
        <translation>Exportando los pasos…</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln picture(s), starting with %1</source>
        <translation>
            <numerusform>Se guardó %Ln imagen: %1</numerusform>
            <numerusform>Se guardaron %Ln imágenes, a partir de %1</numerusform>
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
        <translation>Bandeja de bultos sin colocar</translation>
    </message>
    <message>
        <source>Pieces that are not loaded. Drag one into the view, or press Enter to load it.</source>
        <translation>Bultos sin cargar. Arrastre uno a la vista, o pulse Intro para cargarlo.</translation>
    </message>
    <message>
        <source>Load one</source>
        <translation>Cargar uno</translation>
    </message>
    <message>
        <source>Find one piece of the tray&apos;s chosen row a place in the load on show</source>
        <translation>Buscar lugar en la carga mostrada para un bulto de la fila elegida en la bandeja</translation>
    </message>
    <message>
        <source>Load all</source>
        <translation>Cargar todos</translation>
    </message>
    <message>
        <source>Load as many pieces of the tray&apos;s chosen row as fit in the load on show</source>
        <translation>Poner en la carga mostrada tantos bultos de la fila elegida en la bandeja como quepan</translation>
    </message>
    <message>
        <source>Drop boxes here to take them out of the plan.</source>
        <translation>Suelte cajas aquí para sacarlas del plan.</translation>
    </message>
</context>
<context>
    <name>estiva::UndoCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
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
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
</context>
<context>
    <name>estiva::ViewCommands</name>
    <message>
        <source>&amp;3D view</source>
        <translation>Vista &amp;3D</translation>
    </message>
    <message>
        <source>Look from above the door</source>
        <translation>Mirar desde encima de la puerta</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation>Vista &amp;superior</translation>
    </message>
    <message>
        <source>Look from above</source>
        <translation>Mirar desde arriba</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Side view</source>
        <translation>Vista &amp;lateral</translation>
    </message>
    <message>
        <source>Look from the side</source>
        <translation>Mirar desde el lado</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Door view</source>
        <translation>Vista de &amp;puerta</translation>
    </message>
    <message>
        <source>Look in through the door</source>
        <translation>Mirar a través de la puerta</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;Fit in the window</source>
        <translation>&amp;Ajustar a la ventana</translation>
    </message>
    <message>
        <source>Show the whole load</source>
        <translation>Mostrar toda la carga</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>&amp;Color por</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Color por</translation>
    </message>
    <message>
        <source>Corner &amp;points</source>
        <translation>Puntos de es&amp;quina</translation>
    </message>
    <message>
        <source>Show the corner points, where a next box could go</source>
        <translation>Mostrar los puntos de esquina, donde podría ir la siguiente caja</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Centre of &amp;gravity</source>
        <translation>Centro de &amp;gravedad</translation>
    </message>
    <message>
        <source>Show the centre of gravity and the axle loads</source>
        <translation>Mostrar el centro de gravedad y las cargas por eje</translation>
    </message>
    <message>
        <source>Securing ad&amp;vice</source>
        <translation>Consejos de su&amp;jeción</translation>
    </message>
    <message>
        <source>Show the pieces that could fall, the gaps to fill and the net behind the load</source>
        <translation>Mostrar los bultos que podrían caer, los huecos por rellenar y la red tras la carga</translation>
    </message>
    <message>
        <source>P&amp;revious load</source>
        <translation>Carga ante&amp;rior</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>&amp;Next load</source>
        <translation>Carga siguie&amp;nte</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>L&amp;arge view</source>
        <translation>&amp;Vista ampliada</translation>
    </message>
    <message>
        <source>Hide the panels to make the view large</source>
        <translation>Ocultar los paneles para ampliar la vista</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Go to the ne&amp;xt area</source>
        <translation>Ir a la siguiente &amp;zona</translation>
    </message>
    <message>
        <source>Move the keyboard to the next part of the window</source>
        <translation>Pasar el foco del teclado a la siguiente parte de la ventana</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Th&amp;eme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>I&amp;dioma</translation>
    </message>
    <message>
        <source>The language changes when Estiva next starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Estiva.</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
</context>
<context>
    <name>estiva::Viewport</name>
    <message>
        <source>Add a container, trailer or pallet under Equipment.</source>
        <translation>Añada un contenedor, semirremolque o palé en Equipo.</translation>
    </message>
</context>
<context>
    <name>estiva::VolumePlot</name>
    <message>
        <source>Envelope %1</source>
        <translation>Envolvente %1</translation>
    </message>
    <message>
        <source>Packed %1</source>
        <translation>Estibado %1</translation>
    </message>
    <message>
        <source>Waste %1</source>
        <translation>Desperdicio %1</translation>
    </message>
    <message>
        <source>Plot of envelope, packed volume and waste</source>
        <translation>Gráfico de envolvente, volumen estibado y desperdicio</translation>
    </message>
    <message>
        <source>Envelope, packed volume and waste at each step, as shares of the bin. Click to go to a step.</source>
        <translation>Envolvente, volumen estibado y desperdicio en cada paso, como proporción de la unidad. Haga clic para ir a un paso.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIf</name>
    <message>
        <source>HV is packing the rest…</source>
        <translation>HV está estibando el resto…</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Alternativa</translation>
    </message>
    <message>
        <source>At step %1, HV takes %2 at %3, and packs the rest by itself.</source>
        <translation>En el paso %1, HV toma %2 en %3 y estiba el resto por sí solo.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIfDialog</name>
    <message>
        <source>The bins of both plans</source>
        <translation>Las unidades de ambos planes</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Ahora: %1</translation>
    </message>
    <message>
        <source>What if: %1</source>
        <translation>Alternativa: %1</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Unidad %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s), %1 full</source>
        <translation>
            <numerusform>%Ln unidad, %1 de llenado</numerusform>
            <numerusform>%Ln unidades, %1 de llenado</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln left out</source>
        <translation>
            <numerusform>%1, %Ln sin cargar</numerusform>
            <numerusform>%1, %Ln sin cargar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)
%1 full</source>
        <translation>
            <numerusform>%Ln bulto
%1 de llenado</numerusform>
            <numerusform>%Ln bultos
%1 de llenado</numerusform>
        </translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Alternativa</translation>
    </message>
    <message>
        <source>That takes as many bins.</source>
        <translation>Así se usa el mismo número de unidades.</translation>
    </message>
    <message numerus="yes">
        <source>That saves %Ln bin(s).</source>
        <translation>
            <numerusform>Así se ahorra %Ln unidad.</numerusform>
            <numerusform>Así se ahorran %Ln unidades.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That takes %Ln more bin(s).</source>
        <translation>
            <numerusform>Así se usa %Ln unidad más.</numerusform>
            <numerusform>Así se usan %Ln unidades más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The bins before bin %L1 stay as they are.</source>
        <translation>Las unidades anteriores a la %L1 quedan como están.</translation>
    </message>
    <message numerus="yes">
        <source>Only %Ln bin(s) (is|are) shown.</source>
        <translation>
            <numerusform>Solo se muestra %Ln unidad.</numerusform>
            <numerusform>Solo se muestran %Ln unidades.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Use this plan</source>
        <translation>&amp;Usar este plan</translation>
    </message>
    <message>
        <source>Replace the plan. Undo brings the old one back.</source>
        <translation>Reemplazar el plan. Deshacer recupera el anterior.</translation>
    </message>
    <message>
        <source>&amp;Keep the original</source>
        <translation>&amp;Conservar el original</translation>
    </message>
    <message>
        <source>Change nothing.</source>
        <translation>No cambiar nada.</translation>
    </message>
</context>
<context>
    <name>estiva::Workbench</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Guardando %1…</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>No se guardó el archivo</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>CSV for other programs (*.csv)</source>
        <translation>CSV para otros programas (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal points (*.csv)</source>
        <translation>CSV para Excel con punto decimal (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal commas (*.csv)</source>
        <translation>CSV para Excel con coma decimal (*.csv)</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Pack first.</source>
        <translation>Aún no hay plan. Pulse primero Estibar.</translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks the rules in %Ln place(s)(:|, such as:)</source>
        <translation>
            <numerusform>Este plan infringe las reglas en %Ln punto:</numerusform>
            <numerusform>Este plan infringe las reglas en %Ln puntos, como:</numerusform>
        </translation>
    </message>
    <message>
        <source>The list has changed since this plan was made. The plan shows the list as it was.</source>
        <translation>La lista cambió desde que se creó este plan. El plan muestra la lista como era.</translation>
    </message>
    <message>
        <source>Export this plan?</source>
        <translation>¿Exportar este plan?</translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation>&amp;Exportar de todos modos</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans how boxes go into containers, trucks, pallets and cartons.</source>
        <translation>Planifica cómo colocar bultos en contenedores, camiones, palés y cajas.</translation>
    </message>
    <message>
        <source>A cargo list, benchmark file or project to open.</source>
        <translation>Una lista de carga, un archivo de instancias de prueba o un proyecto que abrir.</translation>
    </message>
</context>
</TS>
