<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>BinSheet</name>
    <message>
        <source>Unit number</source>
        <translation>Nº da unidade</translation>
    </message>
    <message>
        <source>Seal or label</source>
        <translation>Lacre ou etiqueta</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>Carregado por</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Load space %1</source>
        <translation>Espaço de carga %1</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>Medidas internas %1</translation>
    </message>
    <message>
        <source>Door %1 × %2</source>
        <translation>Porta %1 × %2</translation>
    </message>
    <message>
        <source>Overhang up to %1</source>
        <translation>Saliência de até %1</translation>
    </message>
    <message>
        <source>Payload %1</source>
        <translation>Carga útil %1</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>in each</source>
        <translation>em cada</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Peso da carga</translation>
    </message>
    <message>
        <source>%1 of the payload</source>
        <translation>%1 da carga útil</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Compr. usado</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>sobra de %1</translation>
    </message>
    <message>
        <source>Load height</source>
        <translation>Altura da carga</translation>
    </message>
    <message>
        <source>%1 with the pallet</source>
        <translation>%1 com o palete</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Vista de cima</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>Vista lateral</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 from the front wall, %2 from the left wall, %3 above the floor.</source>
        <translation>Centro de gravidade: a %1 da parede frontal, %2 da parede esquerda e %3 do piso.</translation>
    </message>
    <message>
        <source>Centre of gravity: %1 along, %2 across, %3 up.</source>
        <translation>Centro de gravidade: %1 no comprimento, %2 na largura e %3 na altura.</translation>
    </message>
    <message>
        <source>That is within %1 of the middle, lengthwise and across.</source>
        <translation>Fica a até %1 do meio, no comprimento e na largura.</translation>
    </message>
    <message>
        <source>Axle loads: front %1 of %2, rear %3 of %4.</source>
        <translation>Peso por eixo: dianteiro %1 de %2, traseiro %3 de %4.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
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
        <translation>Manuseio</translation>
    </message>
    <message>
        <source>That is within %1 of the middle across.</source>
        <translation>Isso fica a até %1 do meio, na largura.</translation>
    </message>
    <message>
        <source>Tractor: steering axle %1 of %2, drive axle %3 of %4, which is %5 of the whole weight.</source>
        <translation>Cavalo mecânico: eixo direcional %1 de %2, eixo de tração %3 de %4, ou %5 do peso total.</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Fixação da carga</translation>
    </message>
    <message>
        <source>Pallets: %L1</source>
        <translation>Paletes: %L1</translation>
    </message>
    <message>
        <source>Outer size of the load: %1</source>
        <translation>Dimensões externas da carga: %1</translation>
    </message>
    <message>
        <source>Gross weight: %1</source>
        <translation>Peso bruto: %1</translation>
    </message>
    <message>
        <source>Obstacles are drawn in grey</source>
        <translation>Os obstáculos aparecem em cinza</translation>
    </message>
    <message>
        <source>Loaded from the right side</source>
        <translation>Carregamento pelo lado direito</translation>
    </message>
</context>
<context>
    <name>BuildSheet</name>
    <message>
        <source>Pallet %1</source>
        <translation>Palete %1</translation>
    </message>
    <message>
        <source>Pallets %1</source>
        <translation>Paletes %1</translation>
    </message>
    <message>
        <source>Make %L1 of these</source>
        <translation>Monte %L1 assim</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>with the pallet</source>
        <translation>com o palete</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
    <message>
        <source>Layers from the deck up, seen from above</source>
        <translation>Camadas de baixo para cima, vistas do alto</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Camada %1</translation>
    </message>
    <message>
        <source>Layers %1</source>
        <translation>Camadas %1</translation>
    </message>
</context>
<context>
    <name>CargoWords</name>
    <message>
        <source>Row %L1</source>
        <translation>Linha %L1</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Este lado para cima</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Só no piso</translation>
    </message>
    <message>
        <source>Nothing on top</source>
        <translation>Nada em cima</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>No máximo %1 em cima</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 de ocupação</translation>
    </message>
    <message>
        <source>A piece with a warning sign could fall, a see-through block is a gap to fill, and the mesh is a net or bars.</source>
        <translation>Um volume com sinal de alerta pode cair, um bloco transparente é um vão a preencher, e a malha indica rede ou barras.</translation>
    </message>
    <message>
        <source>Mixed: %L1 items</source>
        <translation>Misto: %L1 itens</translation>
    </message>
    <message>
        <source>%1 %2 (%L3 alike)</source>
        <extracomment>&quot;Containers 1–3 (3 alike)&quot;</extracomment>
        <translation>%1 %2 (%L3 iguais)</translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message numerus="yes">
        <source>Lifting this would leave %Ln piece(s) without enough support.</source>
        <translation>
            <numerusform>Tirar isto deixaria %Ln volume sem apoio suficiente.</numerusform>
            <numerusform>Tirar isto deixaria %Ln volumes sem apoio suficiente.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instructions</name>
    <message>
        <source>Loading, wall by wall</source>
        <translation>Carregamento, parede por parede</translation>
    </message>
    <message>
        <source>Loading, layer by layer</source>
        <translation>Carregamento, camada por camada</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Passo %L1 de %L2</translation>
    </message>
    <message>
        <source>Build each wall from the floor up. Left is as seen from the door.</source>
        <translation>Monte cada parede do piso para cima. A esquerda é a de quem olha da porta.</translation>
    </message>
    <message>
        <source>In the view from above, positions count from the lower left corner: along is to the right, across is up the page.</source>
        <translation>Na vista de cima, as posições contam do canto inferior esquerdo: o comprimento vai para a direita e a largura, para o alto da página.</translation>
    </message>
    <message>
        <source>New pieces carry their letter; those loaded before are pale.</source>
        <translation>Os volumes novos trazem sua letra; os já carregados aparecem esmaecidos.</translation>
    </message>
    <message>
        <source>%L1 of %L2 loaded</source>
        <translation>carregados: %L1 de %L2</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Deep × wide × high</source>
        <translation>Prof. × larg. × alt.</translation>
    </message>
    <message>
        <source>Along × across × up</source>
        <translation>Compr. × larg. × alt.</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Da frente</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>No compr.</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Da esquerda</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Na largura</translation>
    </message>
    <message>
        <source>From the floor</source>
        <translation>Do piso</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Na altura</translation>
    </message>
    <message>
        <source>%1 (tipped)</source>
        <translation>%1 (tombado)</translation>
    </message>
    <message>
        <source>Securing advice for this step</source>
        <translation>Recomendações de fixação para este passo</translation>
    </message>
    <message>
        <source>New pallets carry their number; those loaded before are pale.</source>
        <translation>Os paletes novos trazem o seu número; os já carregados aparecem claros.</translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palete %1</translation>
    </message>
    <message>
        <source>Loading from the side</source>
        <translation>Carregamento pela lateral</translation>
    </message>
    <message>
        <source>Load from the right side, the far side first. Left is as seen from the rear.</source>
        <translation>Carregue pelo lado direito, começando pelo lado oposto. A esquerda é a de quem olha da traseira.</translation>
    </message>
</context>
<context>
    <name>LoadPlan</name>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Este plano viola as regras de carregamento</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Não foi possível criar o PDF.</translation>
    </message>
</context>
<context>
    <name>Moves</name>
    <message>
        <source>Load from the tray</source>
        <translation>Carregar da área de espera</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Tip over</source>
        <translation>Tombar</translation>
    </message>
    <message>
        <source>Only a single box can be tipped, and only if its rotation allows another side up.</source>
        <translation>Só é possível tombar uma caixa por vez, e só se a regra de rotação permitir outra face para cima.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Deslocar</translation>
    </message>
    <message>
        <source>It goes no further that way.</source>
        <translation>Não dá para ir mais nessa direção.</translation>
    </message>
    <message>
        <source>Move to the tray</source>
        <translation>Pôr em espera</translation>
    </message>
    <message>
        <source>No free place in load %1 keeps to the rules.</source>
        <translation>Nenhum lugar livre na carga %1 respeita as regras.</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>Mover para outra carga</translation>
    </message>
    <message>
        <source>It is there already.</source>
        <translation>Já está lá.</translation>
    </message>
    <message>
        <source>Add a load first.</source>
        <translation>Adicione uma carga primeiro.</translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation>Adicionar carga</translation>
    </message>
    <message>
        <source>Remove a load</source>
        <translation>Remover carga</translation>
    </message>
    <message>
        <source>That load is gone already.</source>
        <translation>Essa carga já foi removida.</translation>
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
        <translation>Sem parada</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Até %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Load carried</source>
        <translation>Peso em cima</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Sem grupo</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Sem classe</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into, such as pt-BR</extracomment>
        <translation>pt-BR</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules</source>
        <translation>Este plano viola as regras de carregamento</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>Ticks will be forgotten when this page closes. To keep them, open the file in a web browser that may store data.</source>
        <translation>As marcações serão perdidas ao fechar esta página. Para mantê-las, abra o arquivo em um navegador que possa guardar dados.</translation>
    </message>
    <message>
        <source>First build the pallets</source>
        <translation>Primeiro, monte os paletes</translation>
    </message>
    <message>
        <source>Then load</source>
        <translation>Depois, carregue</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Não carregados</translation>
    </message>
    <message>
        <source>Clear all ticks</source>
        <translation>Desmarcar tudo</translation>
    </message>
    <message>
        <source>Clear all the ticks of this plan?</source>
        <translation>Limpar todas as marcações deste plano?</translation>
    </message>
    <message>
        <source>Warnings: %L1</source>
        <translation>Avisos: %L1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Concluído</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Qual deles</translation>
    </message>
    <message>
        <source>No. %L1</source>
        <translation>Nº %L1</translation>
    </message>
    <message>
        <source>This picture is left out to keep the file small. The PDF has it.</source>
        <translation>Esta imagem foi omitida para reduzir o arquivo. Ela está no PDF.</translation>
    </message>
    <message>
        <source>When it is built</source>
        <translation>Depois de montado</translation>
    </message>
    <message>
        <source>Tick each pallet when it is built</source>
        <translation>Marque cada palete depois de montá-lo</translation>
    </message>
    <message>
        <source>When it is loaded</source>
        <translation>Depois de carregar</translation>
    </message>
    <message>
        <source>Securing</source>
        <translation>Fixação da carga</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Check the securing</source>
        <translation>Confira a fixação</translation>
    </message>
    <message>
        <source>This step needs securing: see below.</source>
        <translation>Este passo exige fixação: veja abaixo.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Carregado</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Avançar</translation>
    </message>
</context>
<context>
    <name>PosterMaker</name>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Passo %L1 de %L2</translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 de ocupação</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules.</source>
        <translation>Este plano viola as regras de carregamento.</translation>
    </message>
    <message>
        <source>Left out of the plan: %1.</source>
        <translation>Fora do plano: %1.</translation>
    </message>
    <message>
        <source>This is advice, not a lashing calculation.</source>
        <translation>São recomendações, não um cálculo de amarração.</translation>
    </message>
    <message>
        <source>%1 of %L2</source>
        <translation>%1 de %L2</translation>
    </message>
    <message>
        <source>%1 has no step %L2.</source>
        <translation>%1 não tem o passo %L2.</translation>
    </message>
</context>
<context>
    <name>PosterPainter</name>
    <message numerus="yes">
        <source>%Ln more warning(s)</source>
        <translation>
            <numerusform>Mais %Ln aviso</numerusform>
            <numerusform>Mais %Ln avisos</numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>e mais %L1</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of %L1 × %L2 pixels.</source>
        <translation>Não há memória suficiente para uma imagem de %L1 × %L2 pixels.</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>The picture could not be encoded.</source>
        <translation>Não foi possível codificar a imagem.</translation>
    </message>
</context>
<context>
    <name>PrintingText</name>
    <message>
        <source>Load plan as &amp;PDF…</source>
        <translation>Plano de carga em &amp;PDF…</translation>
    </message>
    <message>
        <source>Preview the paperwork for the loading dock, and save it</source>
        <translation>Visualizar e salvar os documentos para a doca de carregamento</translation>
    </message>
    <message>
        <source>P&amp;icture as PNG or SVG…</source>
        <translation>&amp;Imagem em PNG ou SVG…</translation>
    </message>
    <message>
        <source>Copy pict&amp;ure</source>
        <translation>Copiar &amp;imagem</translation>
    </message>
    <message>
        <source>Put a picture of the view on the clipboard</source>
        <translation>Copiar uma imagem da vista para a área de transferência</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Preview the load plan, and print it</source>
        <translation>Visualizar e imprimir o plano de carga</translation>
    </message>
    <message>
        <source>Load plan for a p&amp;hone…</source>
        <translation>Plano de carga para cel&amp;ular…</translation>
    </message>
    <message>
        <source>Save the loading steps as one web page that works offline</source>
        <translation>Salvar os passos do carregamento em uma página da web que funciona sem internet</translation>
    </message>
    <message>
        <source>Save a picture of the view, one load, all loads or a loading step</source>
        <translation>Salvar uma imagem da vista, de uma carga, de todas as cargas ou de um passo do carregamento</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Door</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Cargo %1</source>
        <translation>Carga %1</translation>
    </message>
    <message>
        <source>At x %1 · y %2 · z %3</source>
        <translation>Em x %1 · y %2 · z %3</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Não empilhável</translation>
    </message>
    <message>
        <source>Carries at most %1</source>
        <translation>Suporta no máximo %1</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Só no piso</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixado</translation>
    </message>
    <message>
        <source>Drive axle: %1 of %2</source>
        <translation>Eixo de tração: %1 de %2</translation>
    </message>
    <message>
        <source>Steering axle: %1 of %2</source>
        <translation>Eixo direcional: %1 de %2</translation>
    </message>
    <message>
        <source>Double-click to open its pallet</source>
        <translation>Clique duas vezes para abrir o palete</translation>
    </message>
    <message>
        <source>Open side</source>
        <translation>Lado aberto</translation>
    </message>
    <message>
        <source>%1, step %2 of %3</source>
        <translation>%1, passo %2 de %3</translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>The load so far</source>
        <translation>A carga até aqui</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>Detalhe</translation>
    </message>
    <message>
        <source>From the door</source>
        <translation>Vista da porta</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Vista de cima</translation>
    </message>
    <message>
        <source>From the open side</source>
        <translation>Vista do lado aberto</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>HV fills one bin at a time. A box may only go at a &lt;b&gt;corner point&lt;/b&gt;; an empty bin has one.</source>
        <translation>O HV enche uma unidade por vez. Uma caixa só pode ir para um &lt;b&gt;ponto de canto&lt;/b&gt;; uma unidade vazia tem um.</translation>
    </message>
    <message>
        <source>The &lt;b&gt;envelope&lt;/b&gt; (blue) is the boxes with all the space behind, beside and under them. HV never goes back into it, so what is empty there is &lt;b&gt;waste&lt;/b&gt; (red).</source>
        <translation>O &lt;b&gt;envelope&lt;/b&gt; (azul) são as caixas mais todo o espaço atrás, ao lado e embaixo delas. O HV nunca volta a ele, então o que fica vazio ali é &lt;b&gt;perda&lt;/b&gt; (vermelho).</translation>
    </message>
    <message>
        <source>At each step HV tries every unpacked item at every corner point, and takes the pair that adds the &lt;b&gt;least waste&lt;/b&gt;; on a tie, the larger item. When nothing fits, it opens the next bin.</source>
        <translation>A cada passo, o HV testa cada item restante em cada ponto de canto e escolhe o par que acrescenta a &lt;b&gt;menor perda&lt;/b&gt;; no empate, o item maior. Quando nada cabe, abre a próxima unidade.</translation>
    </message>
    <message>
        <source>This step&apos;s box took the corner point %1.</source>
        <translation>A caixa deste passo ocupou o ponto de canto %1.</translation>
    </message>
    <message>
        <source>The corner point %1.</source>
        <translation>O ponto de canto %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could go here next.</source>
        <translation>
            <numerusform>%Ln candidato poderia vir para cá em seguida.</numerusform>
            <numerusform>%Ln candidatos poderiam vir para cá em seguida.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln candidate(s) could have gone here.</source>
        <translation>
            <numerusform>%Ln candidato poderia ter vindo para cá.</numerusform>
            <numerusform>%Ln candidatos poderiam ter vindo para cá.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack.</source>
        <translation>Não resta nada para estivar.</translation>
    </message>
    <message>
        <source>Nothing fits here.</source>
        <translation>Nada cabe aqui.</translation>
    </message>
    <message numerus="yes">
        <source>The rules allowed %Ln candidate(s).</source>
        <translation>
            <numerusform>As regras permitiram %Ln candidato.</numerusform>
            <numerusform>As regras permitiram %Ln candidatos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the order in which a crew loads the finished plan. The corner points and the envelope are those of the boxes loaded so far.</source>
        <translation>Esta é a ordem em que a equipe carrega o plano pronto. Os pontos de canto e o envelope são os das caixas carregadas até aqui.</translation>
    </message>
    <message>
        <source>Bin %L1 is loaded.</source>
        <translation>A unidade %L1 está carregada.</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Sem espaço</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Só no piso</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Apoio</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Não empilhável</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Carga em cima</translation>
    </message>
    <message>
        <source>Stop order</source>
        <translation>Ordem das paradas</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Recusado</translation>
    </message>
    <message>
        <source>%1×%2×%3 at %4</source>
        <translation>%1×%2×%3 em %4</translation>
    </message>
    <message>
        <source>The finished plan may differ from these decisions: it is put in loading order, and balanced.</source>
        <translation>O plano pronto pode diferir destas decisões: ele é posto em ordem de carregamento e equilibrado.</translation>
    </message>
    <message>
        <source>Press Play under the view, or pick a step, to see the plan being loaded.</source>
        <translation>Clique em Reproduzir, abaixo da vista, ou escolha um passo para ver o carregamento do plano.</translation>
    </message>
    <message>
        <source>Once there is a plan, you can play it here step by step.</source>
        <translation>Quando houver um plano, você poderá reproduzi-lo aqui passo a passo.</translation>
    </message>
    <message>
        <source>The HV method can also show why it put each box where it did.</source>
        <translation>O método HV também mostra por que pôs cada caixa onde pôs.</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Unidade %L1</translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation>Obstáculo</translation>
    </message>
    <message>
        <source>Other kind</source>
        <translation>Outro tipo</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>&amp;Generate a benchmark instance…</source>
        <translation>&amp;Gerar instância de benchmark…</translation>
    </message>
    <message>
        <source>Open an instance of one of the nine classes of the literature.</source>
        <translation>Abrir uma instância de uma das nove classes da literatura.</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Comparar métodos…</translation>
    </message>
    <message>
        <source>Run every method on this list, and compare bins, fill and time.</source>
        <translation>Executar todos os métodos nesta lista e comparar unidades, ocupação e tempo.</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Volumes carregados</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>de %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Cargo weight</source>
        <translation>Peso da carga</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>This plan breaks the loading rules. Correct it before loading.</source>
        <translation>Este plano viola as regras de carregamento. Corrija-o antes de carregar.</translation>
    </message>
    <message>
        <source>Left out: %1. They are listed below.</source>
        <translation>Fora do plano: %1. Veja a lista abaixo.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>Pieces in each</source>
        <translation>Volumes em cada</translation>
    </message>
    <message>
        <source>Weight of each</source>
        <translation>Peso unitário</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Não carregados</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Listed</source>
        <translation>Na lista</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Carregados</translation>
    </message>
    <message>
        <source>Support was not required: boxes may float.</source>
        <translation>Não foi exigido apoio: pode haver caixas suspensas no ar.</translation>
    </message>
    <message>
        <source>A raised box needs %1 of its base supported.</source>
        <translation>Uma caixa elevada precisa de apoio em %1 da base.</translation>
    </message>
    <message>
        <source>Boxes stand at least %1 apart.</source>
        <translation>As caixas ficam a pelo menos %1 umas das outras.</translation>
    </message>
    <message>
        <source>Advice on securing is no lashing calculation.</source>
        <translation>As recomendações de fixação não são um cálculo de amarração.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletes</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palete</translation>
    </message>
    <message>
        <source>Pieces on each</source>
        <translation>Volumes em cada</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
    <message>
        <source>at least %L1 needed</source>
        <translation>mínimo necessário: %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more warning(s): see the pages that follow.</source>
        <translation>
            <numerusform>Mais %Ln aviso: veja as páginas seguintes.</numerusform>
            <numerusform>Mais %Ln avisos: veja as páginas seguintes.</numerusform>
        </translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Groups are kept together.</source>
        <translation>Os grupos são mantidos juntos.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Step &amp;through</source>
        <translation>&amp;Passo a passo</translation>
    </message>
    <message>
        <source>Show the plan step by step, or go back to the finished plan.</source>
        <translation>Mostrar o plano passo a passo, ou voltar ao plano pronto.</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproduzir</translation>
    </message>
    <message>
        <source>Play or pause the steps.</source>
        <translation>Reproduzir ou pausar os passos.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>Pa&amp;usar</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Passo &amp;seguinte</translation>
    </message>
    <message>
        <source>Place the next box.</source>
        <translation>Colocar a próxima caixa.</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Passo &amp;anterior</translation>
    </message>
    <message>
        <source>Take the last box back.</source>
        <translation>Retirar a última caixa.</translation>
    </message>
    <message>
        <source>Ne&amp;xt bin</source>
        <translation>U&amp;nidade seguinte</translation>
    </message>
    <message>
        <source>Jump to the start of the next bin.</source>
        <translation>Ir ao início da unidade seguinte.</translation>
    </message>
    <message>
        <source>Pre&amp;vious bin</source>
        <translation>Unidade an&amp;terior</translation>
    </message>
    <message>
        <source>Jump to the start of the bin before.</source>
        <translation>Ir ao início da unidade anterior.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Início</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Fim</translation>
    </message>
    <message>
        <source>Go to the last step.</source>
        <translation>Ir ao último passo.</translation>
    </message>
    <message>
        <source>All steps as pictures…</source>
        <translation>Todos os passos em imagens…</translation>
    </message>
    <message>
        <source>A numbered picture of every step.</source>
        <translation>Uma imagem numerada de cada passo.</translation>
    </message>
    <message>
        <source>Steps as CSV…</source>
        <translation>Passos em CSV…</translation>
    </message>
    <message>
        <source>Watch HV</source>
        <translation>Ver o HV</translation>
    </message>
    <message>
        <source>HV needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>O HV precisa de uma lista de carga sem células marcadas e de uma unidade onde estivá-la.</translation>
    </message>
    <message>
        <source>Pack with HV</source>
        <translation>Estivar com o HV</translation>
    </message>
    <message>
        <source>This is HV&apos;s plan. Undo brings back the one before.</source>
        <translation>Este é o plano do HV. Desfazer traz o anterior de volta.</translation>
    </message>
    <message>
        <source>&amp;Watch HV pack this list</source>
        <translation>&amp;Ver o HV estivar esta lista</translation>
    </message>
    <message>
        <source>Pack with HV and go through its decisions. Undo brings back the plan before.</source>
        <translation>Estivar com o HV e percorrer suas decisões. Desfazer traz o plano anterior de volta.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>HV&apos;s decisions are shown for one stage. Remove the pallet under Equipment, or make it the bin.</source>
        <translation>As decisões do HV são mostradas para uma só etapa. Remova o palete em Equipamento ou use-o como unidade.</translation>
    </message>
    <message>
        <source>Go to the start, with nothing loaded.</source>
        <translation>Ir ao início, sem nada carregado.</translation>
    </message>
    <message>
        <source>This load&apos;s steps as pictures…</source>
        <translation>Passos desta carga em imagens…</translation>
    </message>
    <message>
        <source>A numbered picture of each step in this load, from where the view looks.</source>
        <translation>Uma imagem numerada de cada passo desta carga, do ângulo da vista atual.</translation>
    </message>
    <message>
        <source>A row for each step, with the figures of the Steps tab.</source>
        <translation>Uma linha para cada passo, com os números da aba Passos.</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>The tie goes to the larger item.</source>
        <translation>No empate, vence o item maior.</translation>
    </message>
    <message>
        <source>None is a larger item, so the corner point nearest the front wall wins (then the lowest, then the leftmost).</source>
        <translation>Nenhum é um item maior, então vence o ponto de canto mais próximo da parede frontal (depois o mais baixo, depois o mais à esquerda).</translation>
    </message>
    <message>
        <source>None is a larger item, so the lowest corner point wins (then the one nearest the front wall, then the leftmost).</source>
        <translation>Nenhum é um item maior, então vence o ponto de canto mais baixo (depois o mais próximo da parede frontal, depois o mais à esquerda).</translation>
    </message>
    <message>
        <source>Another item is just as large, so HV takes them in a fixed order.</source>
        <translation>Outro item tem o mesmo tamanho, então o HV segue uma ordem fixa.</translation>
    </message>
    <message>
        <source>The next best is the same item turned; HV takes the way of which the bin holds most, then the shorter one.</source>
        <translation>O segundo melhor é o mesmo item girado; o HV escolhe a posição em que cabem mais na unidade e, depois, a mais curta.</translation>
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
        <translation>Item %1</translation>
    </message>
    <message>
        <source>Step %1 of %2 · bin %3 of %4</source>
        <translation>Passo %1 de %2 · unidade %3 de %4</translation>
    </message>
    <message>
        <source>The bin is empty, and has one corner point.</source>
        <translation>A unidade está vazia e tem um ponto de canto.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds %3 of waste.</source>
        <translation>%1 vai para %2 e acrescenta %3 de perda.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and fills %3 of waste.</source>
        <translation>%1 vai para %2 e recupera %3 de perda.</translation>
    </message>
    <message>
        <source>%1 goes to %2 and adds no waste.</source>
        <translation>%1 vai para %2 e não acrescenta perda.</translation>
    </message>
    <message>
        <source>Packed %1 + waste %2 = envelope %3</source>
        <translation>Carga %1 + perda %2 = envelope %3</translation>
    </message>
    <message>
        <source>It is the only candidate that the rules allow.</source>
        <translation>É o único candidato que as regras permitem.</translation>
    </message>
    <message>
        <source>The bins are limited, and every other candidate has a lower priority.</source>
        <translation>As unidades são limitadas, e todos os outros candidatos têm prioridade menor.</translation>
    </message>
    <message>
        <source>Every other candidate is for an earlier stop, and so is loaded later.</source>
        <translation>Todos os outros candidatos são de uma parada anterior e, por isso, são carregados depois.</translation>
    </message>
    <message>
        <source>That is the least waste: the next best, %1 at %2, would add %3.</source>
        <translation>É a menor perda: o segundo melhor, %1 em %2, acrescentaria %3.</translation>
    </message>
    <message>
        <source>This was your choice. HV would have taken %1 at %2, adding %3.</source>
        <translation>Esta escolha foi sua. O HV teria posto %1 em %2, acrescentando %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other candidate(s) would add just as little.</source>
        <translation>
            <numerusform>Mais %Ln candidato acrescentaria a mesma perda.</numerusform>
            <numerusform>Outros %Ln candidatos acrescentariam a mesma perda.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to pack: the run ends in bin %1.</source>
        <translation>Não resta nada para estivar: a execução termina na unidade %1.</translation>
    </message>
    <message>
        <source>The run was stopped here, in bin %1.</source>
        <translation>A execução foi interrompida aqui, na unidade %1.</translation>
    </message>
    <message>
        <source>Bin %1 closed because its envelope fills it: no corner point is left.</source>
        <translation>A unidade %1 foi fechada porque o envelope a preenche: não resta ponto de canto.</translation>
    </message>
    <message numerus="yes">
        <source>Bin %1 closed because, with %Ln piece(s) left, every candidate was refused.</source>
        <translation>
            <numerusform>A unidade %1 foi fechada porque, restando %Ln volume, todos os candidatos foram recusados.</numerusform>
            <numerusform>A unidade %1 foi fechada porque, restando %Ln volumes, todos os candidatos foram recusados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Then the run was stopped.</source>
        <translation>Em seguida, a execução foi interrompida.</translation>
    </message>
    <message>
        <source>No bin is left.</source>
        <translation>Não sobrou unidade.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln refused: %1</source>
        <translation>
            <numerusform>%Ln recusado: %1</numerusform>
            <numerusform>%Ln recusados: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Recusado: %1</translation>
    </message>
    <message>
        <source>Adds %1 of waste</source>
        <translation>Acrescenta %1 de perda</translation>
    </message>
    <message>
        <source>Adds no waste</source>
        <translation>Não acrescenta perda</translation>
    </message>
</context>
<context>
    <name>estiva::Actions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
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
        <translation>&amp;Plano</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>A&amp;rrumar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>E&amp;studo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
</context>
<context>
    <name>estiva::AimBox</name>
    <message>
        <source>a steady ride</source>
        <translation>uma viagem firme</translation>
    </message>
    <message>
        <source>A load that stays put: against the front wall, low, level and without holes.</source>
        <translation>Uma carga que não sai do lugar: encostada na parede frontal, baixa, nivelada e sem buracos.</translation>
    </message>
    <message>
        <source>least height</source>
        <translation>a menor altura</translation>
    </message>
    <message>
        <source>The lowest load.</source>
        <translation>A carga mais baixa.</translation>
    </message>
    <message>
        <source>least length</source>
        <translation>o menor comprimento</translation>
    </message>
    <message>
        <source>smallest box</source>
        <translation>a menor caixa</translation>
    </message>
    <message>
        <source>even weights</source>
        <translation>pesos iguais</translation>
    </message>
    <message>
        <source>bin count only</source>
        <translation>só o número de unidades</translation>
    </message>
    <message>
        <source>For benchmarks: the run ends with the fewest bins, and gives no securing advice.</source>
        <translation>Para testes de desempenho: a execução termina com o mínimo de unidades, sem conselhos de amarração.</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Estivar para</translation>
    </message>
    <message>
        <source>Change what to pack for</source>
        <translation>Alterar o objetivo da carga</translation>
    </message>
    <message>
        <source>what suits each</source>
        <translation>o que convém a cada uma</translation>
    </message>
    <message>
        <source>The fewest loading metres in the last load.</source>
        <translation>O mínimo de metros lineares na última carga.</translation>
    </message>
    <message>
        <source>The smallest box around the cargo. The equipment is only an upper limit.</source>
        <translation>A menor caixa em volta da carga. O equipamento é só um limite máximo.</translation>
    </message>
    <message>
        <source>The same weight in every load.</source>
        <translation>O mesmo peso em todas as cargas.</translation>
    </message>
    <message>
        <source>What the spare room is spent on, once the plan needs the least equipment.</source>
        <translation>Como aproveitar o espaço que sobra, quando o plano já usa o mínimo de equipamentos.</translation>
    </message>
    <message>
        <source>A steady ride where there is a door, and the least height elsewhere.</source>
        <translation>Uma viagem firme onde há porta, e a menor altura nos demais casos.</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangeActions</name>
    <message>
        <source>Select &amp;all in view</source>
        <translation>Selecionar t&amp;udo na vista</translation>
    </message>
    <message>
        <source>Select every box that is on show</source>
        <translation>Selecionar todas as caixas visíveis</translation>
    </message>
    <message>
        <source>Select the &amp;stack</source>
        <translation>&amp;Selecionar pilha</translation>
    </message>
    <message>
        <source>Also select all that stands on the selection, to move it as one</source>
        <translation>Selecionar também tudo o que está sobre a seleção, para mover em bloco</translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation>&amp;Girar</translation>
    </message>
    <message>
        <source>Give the selection a quarter turn on the floor</source>
        <translation>Girar a seleção um quarto de volta sobre o piso</translation>
    </message>
    <message>
        <source>Tip &amp;over</source>
        <translation>&amp;Tombar</translation>
    </message>
    <message>
        <source>Stand the box on another side, if its rotation allows</source>
        <translation>Apoiar a caixa em outra face, se a regra de rotação permitir</translation>
    </message>
    <message>
        <source>To the tra&amp;y</source>
        <translation>Pôr em &amp;espera</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Outra…</translation>
    </message>
    <message>
        <source>Take the selection out of the load and keep it in the tray</source>
        <translation>Tirar a seleção da carga e guardá-la na área de espera</translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation>Mo&amp;ver para</translation>
    </message>
    <message>
        <source>Find the selection a place in another load</source>
        <translation>Encontrar lugar para a seleção em outra carga</translation>
    </message>
    <message>
        <source>A&amp;dd a load</source>
        <translation>&amp;Adicionar carga</translation>
    </message>
    <message>
        <source>Add an empty container, trailer, pallet or carton to the plan</source>
        <translation>Adicionar ao plano um contêiner, carreta, palete ou caixa sem carga</translation>
    </message>
    <message>
        <source>Remo&amp;ve load</source>
        <translation>Remover &amp;carga</translation>
    </message>
    <message>
        <source>Remove the load on show; its pieces go to the tray</source>
        <translation>Remover a carga exibida; seus volumes vão para a área de espera</translation>
    </message>
    <message>
        <source>Move to another load</source>
        <translation>Mover para outra carga</translation>
    </message>
    <message>
        <source>Its number:</source>
        <translation>Número da carga:</translation>
    </message>
</context>
<context>
    <name>estiva::ArrangePanel</name>
    <message>
        <source>Selection</source>
        <translation>Seleção</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Área de espera</translation>
    </message>
    <message>
        <source>See inside</source>
        <translation>Ver por dentro</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Arrumar</translation>
    </message>
    <message>
        <source>Arrange by &amp;hand</source>
        <translation>Arrumar à &amp;mão</translation>
    </message>
    <message>
        <source>Move, pin and look inside the load</source>
        <translation>Mover, fixar e ver a carga por dentro</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
</context>
<context>
    <name>estiva::BackgroundReader</name>
    <message>
        <source>The columns and units are read as you chose before for these headings.</source>
        <translation>As colunas e unidades de medida foram lidas como você escolheu antes para estes cabeçalhos.</translation>
    </message>
    <message>
        <source>You chose %1 for these headings before, but this list is in %2.</source>
        <translation>Você já escolheu %1 para estes cabeçalhos, mas esta lista está em %2.</translation>
    </message>
</context>
<context>
    <name>estiva::Banner</name>
    <message>
        <source>These sizes name no unit, so they count as mm against this equipment.</source>
        <translation>Estas medidas não têm unidade, por isso contam como mm neste equipamento.</translation>
    </message>
    <message>
        <source>They are in %1</source>
        <translation>Estão em %1</translation>
    </message>
    <message>
        <source>The list has changed. This plan is out of date.</source>
        <translation>A lista mudou. Este plano está desatualizado.</translation>
    </message>
    <message>
        <source>Pack again</source>
        <translation>Reestivar</translation>
    </message>
    <message>
        <source>Check the cargo and the equipment on the left, then pack.</source>
        <translation>Confira a carga e o equipamento à esquerda e clique em Estivar.</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Estivar</translation>
    </message>
    <message>
        <source>Fit the difference</source>
        <translation>Encaixar a diferença</translation>
    </message>
</context>
<context>
    <name>estiva::BinDialog</name>
    <message>
        <source>&amp;Keep in my equipment</source>
        <translation>&amp;Guardar nos meus equipamentos</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Inside size</source>
        <translation>Medidas internas</translation>
    </message>
    <message>
        <source>It is loaded through a &amp;door</source>
        <translation>É carregado por uma &amp;porta</translation>
    </message>
    <message>
        <source>It is a &amp;pallet</source>
        <translation>É um pa&amp;lete</translation>
    </message>
    <message>
        <source>Check its &amp;axle loads</source>
        <translation>Verificar o peso por &amp;eixo</translation>
    </message>
    <message>
        <source>Offer it by this name in other projects too.</source>
        <translation>Oferecer com este nome também em outros projetos.</translation>
    </message>
    <message>
        <source>Limits and cost</source>
        <translation>Limites e custo</translation>
    </message>
    <message>
        <source>Check the &amp;tractor&apos;s axles too</source>
        <translation>Verificar também os eixos do &amp;cavalo mecânico</translation>
    </message>
</context>
<context>
    <name>estiva::BinStrip</name>
    <message>
        <source>%1 full</source>
        <translation>%1 cheia</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads of the plan</source>
        <translation>Cargas do plano</translation>
    </message>
    <message>
        <source>Packed loads appear here.</source>
        <translation>As cargas estivadas aparecem aqui.</translation>
    </message>
</context>
<context>
    <name>estiva::BinStripModel</name>
    <message numerus="yes">
        <source>%1: %Ln piece(s), %2 full, %3</source>
        <translation>
            <numerusform>%1: %Ln volume, %2 de ocupação, %3</numerusform>
            <numerusform>%1: %Ln volumes, %2 de ocupação, %3</numerusform>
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
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Comprimento usado</translation>
    </message>
    <message>
        <source>How far the cargo reaches from the front wall.</source>
        <translation>Até onde a carga chega, a partir da parede frontal.</translation>
    </message>
    <message>
        <source>Balance, lengthwise</source>
        <translation>Equilíbrio longitudinal</translation>
    </message>
    <message>
        <source>Balance, across</source>
        <translation>Equilíbrio lateral</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Eixo dianteiro</translation>
    </message>
    <message>
        <source>The load on the kingpin or front axle, with the empty vehicle.</source>
        <translation>O peso no pino-rei ou eixo dianteiro, incluindo a tara.</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Eixos traseiros</translation>
    </message>
    <message>
        <source>The load on the rear axles, with the empty vehicle.</source>
        <translation>O peso nos eixos traseiros, incluindo a tara.</translation>
    </message>
    <message>
        <source>%1 off centre</source>
        <translation>desvio de %1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Centro de gravidade</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Eixo direcional</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s steering axle, with its own weight.</source>
        <translation>O peso no eixo direcional do cavalo mecânico, incluindo a tara.</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Eixo de tração</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor.</source>
        <translation>O centro de gravidade está a %1 da parede frontal, %2 da lateral e %3 do piso.</translation>
    </message>
    <message>
        <source>It should be within %1 of the middle: the green band.</source>
        <translation>Deve ficar a até %1 do meio: a faixa verde.</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 do piso</translation>
    </message>
    <message>
        <source>The load on the tractor&apos;s drive axle, which is %1 of the whole weight.</source>
        <translation>O peso no eixo de tração do cavalo mecânico, que é %1 do peso total.</translation>
    </message>
    <message>
        <source>Kingpin</source>
        <translation>Pino-rei</translation>
    </message>
    <message>
        <source>The share of the load space that the cargo takes.</source>
        <translation>A parte do espaço de carga ocupada pelos volumes.</translation>
    </message>
    <message>
        <source>The cargo&apos;s weight against the most that may be loaded.</source>
        <translation>O peso da carga em relação ao máximo permitido.</translation>
    </message>
    <message>
        <source>Cargo: %1</source>
        <translation>Carga: %1</translation>
    </message>
</context>
<context>
    <name>estiva::CapacityDialog</name>
    <message>
        <source>Open as a plan</source>
        <translation>Abrir como plano</translation>
    </message>
    <message>
        <source>How many fit?</source>
        <translation>Quantas cabem?</translation>
    </message>
    <message>
        <source>Type the length, width and height of one carton.</source>
        <translation>Digite o comprimento, a largura e a altura de uma caixa.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Marque os equipamentos a comparar.</translation>
    </message>
    <message>
        <source>Each count is that of a real plan. Real cartons may bulge, so allow for that.</source>
        <translation>Cada contagem vem de um plano real. Na prática, as caixas podem estufar; deixe uma margem.</translation>
    </message>
    <message>
        <source>&amp;How many fit?</source>
        <translation>&amp;Quantas cabem?</translation>
    </message>
    <message>
        <source>Count how many of one carton go into each container, trailer or pallet</source>
        <translation>Contar quantas caixas iguais cabem em cada contêiner, carreta ou palete</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
</context>
<context>
    <name>estiva::CargoColumns</name>
    <message>
        <source>Qty</source>
        <translation>Qtd.</translation>
    </message>
    <message>
        <source>Length</source>
        <extracomment>A narrow column&apos;s heading; it may be shortened.</extracomment>
        <translation>Compr.</translation>
    </message>
    <message>
        <source>Weight
%1 each</source>
        <translation>Peso unit.
%1</translation>
    </message>
</context>
<context>
    <name>estiva::CargoEditor</name>
    <message>
        <source>Item %1</source>
        <translation>Item %1</translation>
    </message>
    <message>
        <source>Add item</source>
        <translation>Adicionar item</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln item(s)</source>
        <translation>
            <numerusform>Duplicar %Ln item</numerusform>
            <numerusform>Duplicar %Ln itens</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s)</source>
        <translation>
            <numerusform>Excluir %Ln item</numerusform>
            <numerusform>Excluir %Ln itens</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
</context>
<context>
    <name>estiva::CargoModel</name>
    <message>
        <source>Type this value again.</source>
        <translation>Digite este valor de novo.</translation>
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
        <translation>Unidade de medida</translation>
    </message>
    <message>
        <source>The unit in which lengths are shown, typed and exported.</source>
        <translation>A unidade em que as medidas são exibidas, digitadas e exportadas.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy the selected cells</source>
        <translation>Copiar as células selecionadas</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>Paste cells or a list from a spreadsheet</source>
        <translation>Colar células ou uma lista de uma planilha</translation>
    </message>
    <message>
        <source>Paste as &amp;new items</source>
        <translation>Colar como &amp;novos itens</translation>
    </message>
    <message>
        <source>Add the rows copied from a spreadsheet</source>
        <translation>Adicionar as linhas copiadas de uma planilha</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>&amp;Add item</source>
        <translation>&amp;Adicionar item</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Adicionar um item</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>D&amp;uplicate items</source>
        <translation>D&amp;uplicar itens</translation>
    </message>
    <message>
        <source>Duplicate the selected items</source>
        <translation>Duplicar os itens selecionados</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete items</source>
        <translation>&amp;Excluir itens</translation>
    </message>
    <message>
        <source>Delete the selected items</source>
        <translation>Excluir os itens selecionados</translation>
    </message>
    <message>
        <source>What are you loading?</source>
        <translation>O que você vai carregar?</translation>
    </message>
    <message>
        <source>Drop a CSV or Excel file here, paste rows from a spreadsheet, or type them in.</source>
        <translation>Solte aqui um arquivo CSV ou Excel, cole linhas de uma planilha ou digite-as.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln item</numerusform>
            <numerusform>%Ln itens</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidade de peso</translation>
    </message>
    <message>
        <source>The unit in which weights are shown, typed and printed.</source>
        <translation>A unidade em que os pesos são mostrados, digitados e impressos.</translation>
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
        <translation>Unidade de medida</translation>
    </message>
    <message>
        <source>The unit of the three sides.</source>
        <translation>A unidade das três medidas.</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidade de peso</translation>
    </message>
    <message>
        <source>The unit of the weight.</source>
        <translation>A unidade do peso.</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Carregamento</translation>
    </message>
    <message>
        <source>Whether the cartons are first built onto pallets.</source>
        <translation>Se as caixas são antes montadas em paletes.</translation>
    </message>
    <message>
        <source>How the carton may be turned.</source>
        <translation>Como a caixa pode ser girada.</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>Caixas soltas</translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Montadas em: %1</translation>
    </message>
    <message>
        <source>Of one carton. It may stay empty.</source>
        <translation>De uma caixa. Pode ficar em branco.</translation>
    </message>
    <message>
        <source>Outside.</source>
        <translation>Medida externa.</translation>
    </message>
    <message>
        <source>Carton</source>
        <translation>Caixa</translation>
    </message>
</context>
<context>
    <name>estiva::ChoiceBoard</name>
    <message>
        <source>Packing</source>
        <translation>Estivagem</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Nenhum plano foi gerado</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>Não é possível</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Não testado</translation>
    </message>
    <message>
        <source>Packing…</source>
        <translation>Estivando…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Aguardando</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2</source>
        <translation>Concluídos: %L1 de %L2</translation>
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
        <translation>Comparar antes de escolher</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>O que comparar</translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation>&amp;Equipamento</translation>
    </message>
    <message>
        <source>&amp;What to pack for</source>
        <translation>&amp;Objetivo da carga</translation>
    </message>
    <message>
        <source>Cheapest mix</source>
        <translation>Combinação mais barata</translation>
    </message>
    <message>
        <source>Any of the ticked equipment that has a cost.</source>
        <translation>Qualquer equipamento marcado que tenha custo.</translation>
    </message>
    <message>
        <source>Each plan uses the equipment that the list has now.</source>
        <translation>Cada plano usa o equipamento atual da lista.</translation>
    </message>
    <message>
        <source>Tick the equipment to compare.</source>
        <translation>Marque os equipamentos a comparar.</translation>
    </message>
    <message>
        <source>Give two or more a cost, and their cheapest mix is tried too.</source>
        <translation>Informe o custo de dois ou mais para testar também a combinação mais barata.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Menor custo</translation>
    </message>
    <message>
        <source>Fewest and fullest</source>
        <translation>Menos cargas, mais cheias</translation>
    </message>
    <message>
        <source>Choose from the comparison</source>
        <translation>Escolher na comparação</translation>
    </message>
    <message>
        <source>This is the plan that you chose. Undo brings back the one before.</source>
        <translation>Este é o plano que você escolheu. Desfazer traz o anterior de volta.</translation>
    </message>
    <message>
        <source>&amp;Compare before choosing…</source>
        <translation>Comparar &amp;antes de escolher…</translation>
    </message>
    <message>
        <source>Pack the list into several kinds of equipment, or for each aim, and choose from the results</source>
        <translation>Estivar a lista em vários tipos de equipamento, ou para cada objetivo, e escolher entre os resultados</translation>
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
        <translation>Nada cabe</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more warning(s).</source>
        <translation>
            <numerusform>E mais %Ln aviso.</numerusform>
            <numerusform>E mais %Ln avisos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) to secure.</source>
        <translation>
            <numerusform>%Ln volume a fixar.</numerusform>
            <numerusform>%Ln volumes a fixar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Heaviest load</source>
        <translation>Carga mais pesada</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletes</translation>
    </message>
    <message>
        <source>Length in the last</source>
        <translation>Compr. na última</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Compr. usado</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) left out: %1.</source>
        <translation>
            <numerusform>%Ln volume de fora: %1.</numerusform>
            <numerusform>%Ln volumes de fora: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>All loaded, no warnings.</source>
        <translation>Tudo carregado, sem avisos.</translation>
    </message>
    <message>
        <source>%L1 or more</source>
        <translation>%L1 ou mais</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Cost of a piece</source>
        <translation>Custo por volume</translation>
    </message>
    <message>
        <source>The weight limit is reached.</source>
        <translation>O limite de peso foi atingido.</translation>
    </message>
</context>
<context>
    <name>estiva::CompanyPanel</name>
    <message>
        <source>Keep each group together</source>
        <translation>Manter cada grupo junto</translation>
    </message>
    <message>
        <source>Limit of the class</source>
        <translation>Limite da classe</translation>
    </message>
    <message>
        <source>A number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>Um número de volumes, ou um peso com a unidade, como em 500 kg.</translation>
    </message>
    <message>
        <source>The pieces of a group travel in one load. A group that is too large for one takes the fewest.</source>
        <translation>Os volumes de um grupo viajam na mesma carga. Um grupo grande demais para uma ocupa o mínimo de cargas.</translation>
    </message>
    <message>
        <source>Change the rule on groups</source>
        <translation>Alterar a regra de grupos</translation>
    </message>
    <message>
        <source>A class</source>
        <translation>Uma classe</translation>
    </message>
    <message>
        <source>A class that must not travel with another.</source>
        <translation>Uma classe que não pode viajar com outra.</translation>
    </message>
    <message>
        <source>The other class</source>
        <translation>A outra classe</translation>
    </message>
    <message>
        <source>The class that it must not travel with.</source>
        <translation>A classe com a qual ela não pode viajar.</translation>
    </message>
    <message>
        <source>A class to limit</source>
        <translation>Uma classe a limitar</translation>
    </message>
    <message>
        <source>A class of which one load may hold only so much.</source>
        <translation>Uma classe com quantidade limitada em cada carga.</translation>
    </message>
    <message>
        <source>2, or 500 kg</source>
        <translation>2, ou 500 kg</translation>
    </message>
    <message>
        <source>Add this rule</source>
        <translation>Adicionar esta regra</translation>
    </message>
    <message>
        <source>never with</source>
        <translation>nunca com</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>no máximo</translation>
    </message>
    <message>
        <source>Add a rule on classes</source>
        <translation>Adicionar regra de classes</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Remover esta regra</translation>
    </message>
    <message>
        <source>Remove a rule on classes</source>
        <translation>Remover regra de classes</translation>
    </message>
</context>
<context>
    <name>estiva::CompareChart</name>
    <message>
        <source>Chart of bins, fill and time</source>
        <translation>Gráfico de unidades, ocupação e tempo</translation>
    </message>
    <message>
        <source>No plan can do better than the dashed line. Click a row to see its plan.</source>
        <translation>Nenhum plano supera a linha tracejada. Clique em um resultado para ver o plano.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>at least %L1</source>
        <translation>no mínimo %L1</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>no máximo %1</translation>
    </message>
    <message>
        <source>Time (log scale)</source>
        <translation>Tempo (escala log.)</translation>
    </message>
</context>
<context>
    <name>estiva::CompareDialog</name>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Pick a row to see its plan in the main window.</source>
        <translation>Escolha uma linha para ver o plano na janela principal.</translation>
    </message>
    <message>
        <source>Show the plan by %1</source>
        <translation>Mostrar o plano do %1</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation>&amp;Executar de novo</translation>
    </message>
    <message numerus="yes">
        <source>No plan can do with fewer than %Ln bin(s). Pick a row to see its plan; Undo brings yours back.</source>
        <translation>
            <numerusform>Nenhum plano usa menos de %Ln unidade. Escolha uma linha para ver o plano; Desfazer traz o seu de volta.</numerusform>
            <numerusform>Nenhum plano usa menos de %Ln unidades. Escolha uma linha para ver o plano; Desfazer traz o seu de volta.</numerusform>
        </translation>
    </message>
    <message>
        <source>The list has changed since this comparison. Run it again.</source>
        <translation>A lista mudou desde esta comparação. Execute-a de novo.</translation>
    </message>
    <message>
        <source>A comparison needs a cargo list with no marked cells, and a bin to pack it into.</source>
        <translation>A comparação precisa de uma lista de carga sem células marcadas e de uma unidade onde estivá-la.</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Run all methods again, or stop them and keep the results so far.</source>
        <translation>Executar todos os métodos de novo, ou pará-los e ficar com os resultados até agora.</translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation>Resultados por método</translation>
    </message>
    <message>
        <source>The methods run one after another.</source>
        <translation>Os métodos são executados um após o outro.</translation>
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
        <translation>executando…</translation>
    </message>
    <message>
        <source>at the bound</source>
        <translation>no limite</translation>
    </message>
    <message>
        <source>%1, stopped</source>
        <translation>%1, interrompido</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>De fora</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Above bound</source>
        <translation>Acima do limite</translation>
    </message>
</context>
<context>
    <name>estiva::Document</name>
    <message>
        <source>Change unit</source>
        <translation>Alterar unidade de medida</translation>
    </message>
</context>
<context>
    <name>estiva::DragTool</name>
    <message>
        <source>R turns it, T tips it over and Esc puts it back. Drop it on a thumbnail or the tray to take it there.</source>
        <translation>R gira, T tomba e Esc devolve ao lugar. Solte sobre uma miniatura ou na área de espera para levar até lá.</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentMenu</name>
    <message>
        <source>Search the equipment</source>
        <translation>Buscar equipamento</translation>
    </message>
    <message>
        <source>Type the start of a name or a size.</source>
        <translation>Digite o início de um nome ou de uma medida.</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Meus equipamentos</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Contêineres</translation>
    </message>
    <message>
        <source>Trailers, trucks and vans</source>
        <translation>Carretas, caminhões e furgões</translation>
    </message>
    <message>
        <source>Pallets and cages</source>
        <translation>Paletes e gaiolas</translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentPanel</name>
    <message>
        <source>Add equipment</source>
        <translation>Adicionar equipamento</translation>
    </message>
    <message>
        <source>Your equipment was not saved</source>
        <translation>Seu equipamento não foi salvo</translation>
    </message>
    <message>
        <source>Change equipment</source>
        <translation>Alterar equipamento</translation>
    </message>
    <message>
        <source>Remove equipment</source>
        <translation>Remover equipamento</translation>
    </message>
    <message>
        <source>Forget my equipment</source>
        <translation>Excluir dos meus equipamentos</translation>
    </message>
    <message>
        <source>Other size…</source>
        <translation>Outras medidas…</translation>
    </message>
    <message>
        <source>Choose other equipment</source>
        <translation>Escolher outro equipamento</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Remove this equipment</source>
        <translation>Remover este equipamento</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>até %1</translation>
    </message>
    <message>
        <source>overhang %1</source>
        <translation>saliência de %1</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>custa %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln available</source>
        <translation>
            <numerusform>%Ln disponível</numerusform>
            <numerusform>%Ln disponíveis</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved with sizes rounded to millimetres. Loads in inches may not fit.</source>
        <translation>Salvo com medidas arredondadas para milímetros. Cargas em polegadas podem não caber.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Atualizar</translation>
    </message>
    <message>
        <source>Take the preset&apos;s exact figures in inches. What you changed stays.</source>
        <translation>Usar as medidas exatas do modelo, em polegadas. O que você alterou permanece.</translation>
    </message>
    <message>
        <source>Pallets first</source>
        <translation>Paletizar antes</translation>
    </message>
    <message>
        <source>Build the cargo onto pallets, and load those.</source>
        <translation>Montar a carga em paletes e carregá-los.</translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation>Lendo o catálogo…</translation>
    </message>
    <message>
        <source>The catalogue was not read</source>
        <translation>O catálogo não foi lido</translation>
    </message>
    <message>
        <source>Import a catalogue</source>
        <translation>Importar um catálogo</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Change the pallet</source>
        <translation>Alterar o palete</translation>
    </message>
    <message>
        <source>Load without pallets</source>
        <translation>Carregar sem paletes</translation>
    </message>
    <message>
        <source>My pallet</source>
        <translation>Meu palete</translation>
    </message>
    <message>
        <source>Import a catalogue…</source>
        <translation>Importar um catálogo…</translation>
    </message>
    <message>
        <source>Built onto: %1</source>
        <translation>Montada em: %1</translation>
    </message>
    <message>
        <source>Offer a further kind of equipment. The cheapest mix is chosen.</source>
        <translation>Oferecer mais um tipo de equipamento. Vale a combinação mais barata.</translation>
    </message>
    <message>
        <source>The catalogue has replaced the equipment. Kinds: %L1.</source>
        <translation>O catálogo substituiu os equipamentos. Tipos: %L1.</translation>
    </message>
    <message>
        <source>My equipment</source>
        <translation>Meus equipamentos</translation>
    </message>
    <message>
        <source>Size, payload, tare, cost, door, obstacles, overhang, axles and tractor</source>
        <translation>Medidas, carga útil, tara, custo, porta, obstáculos, saliência, eixos e cavalo mecânico</translation>
    </message>
    <message>
        <source>loaded from the side</source>
        <translation>carregamento lateral</translation>
    </message>
    <message numerus="yes">
        <source>%Ln obstacle(s)</source>
        <translation>
            <numerusform>%Ln obstáculo</numerusform>
            <numerusform>%Ln obstáculos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::EquipmentTicks</name>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation>Custo unit.</translation>
    </message>
    <message>
        <source>What one of these costs, in any currency.</source>
        <translation>Quanto custa um destes, em qualquer moeda.</translation>
    </message>
</context>
<context>
    <name>estiva::Exporter</name>
    <message>
        <source>Save the picture</source>
        <translation>Salvar a imagem</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagem PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Desenho SVG (*.svg)</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Desenhando a imagem…</translation>
    </message>
    <message>
        <source>The picture was not copied</source>
        <translation>A imagem não foi copiada</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>A imagem está na área de transferência.</translation>
    </message>
    <message>
        <source>Save the load plan</source>
        <translation>Salvar o plano de carga</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Nothing was printed</source>
        <translation>Nada foi impresso</translation>
    </message>
    <message>
        <source>The load plan has none of those pages.</source>
        <translation>O plano de carga não tem nenhuma dessas páginas.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimindo…</translation>
    </message>
    <message>
        <source>The load plan was not printed</source>
        <translation>O plano de carga não foi impresso</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>A impressora não aceitou as páginas.</translation>
    </message>
    <message numerus="yes">
        <source>Sent %Ln page(s) to the printer.</source>
        <translation>
            <numerusform>%Ln página enviada à impressora.</numerusform>
            <numerusform>%Ln páginas enviadas à impressora.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the plan for a phone</source>
        <translation>Salvar o plano para celular</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página da web (*.html)</translation>
    </message>
</context>
<context>
    <name>estiva::FieldHeader</name>
    <message>
        <source>Not read</source>
        <translation>Não lida</translation>
    </message>
    <message>
        <source>What this column holds</source>
        <translation>O que esta coluna contém</translation>
    </message>
    <message>
        <source>Column %1 %2</source>
        <translation>Coluna %1 %2</translation>
    </message>
</context>
<context>
    <name>estiva::Fields</name>
    <message>
        <source>The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.</source>
        <translation>A medida externa de um volume. Você pode digitar a unidade, como em 1,2 m ou 18 1/2 in.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>What the item is called in the plan.</source>
        <translation>O nome do item no plano.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>The length</source>
        <translation>O comprimento</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>A largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>The height</source>
        <translation>A altura</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>How many equal pieces there are.</source>
        <translation>Quantos volumes iguais há.</translation>
    </message>
    <message>
        <source>The quantity</source>
        <translation>A quantidade</translation>
    </message>
    <message>
        <source>Weight each</source>
        <translation>Peso unitário</translation>
    </message>
    <message>
        <source>The gross weight of one piece.</source>
        <translation>O peso bruto de um volume.</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>O peso</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotação</translation>
    </message>
    <message>
        <source>How a piece may be turned.</source>
        <translation>Como o volume pode ser girado.</translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation>A rotação</translation>
    </message>
    <message>
        <source>Stackable</source>
        <translation>Empilhável</translation>
    </message>
    <message>
        <source>Whether other cargo may rest on it.</source>
        <translation>Se pode receber outra carga em cima.</translation>
    </message>
    <message>
        <source>Can carry other cargo, up to</source>
        <translation>Suporta carga em cima, até</translation>
    </message>
    <message>
        <source>Load on top</source>
        <translation>Carga em cima</translation>
    </message>
    <message>
        <source>The most that one piece may carry, counting the whole stack above it.</source>
        <translation>O máximo que um volume suporta, contando toda a pilha acima dele.</translation>
    </message>
    <message>
        <source>The load on top</source>
        <translation>A carga em cima</translation>
    </message>
    <message>
        <source>any weight</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>Floor only</source>
        <translation>Só no piso</translation>
    </message>
    <message>
        <source>Whether it must stand on the floor.</source>
        <translation>Se deve ficar no piso.</translation>
    </message>
    <message>
        <source>Must stand on the floor</source>
        <translation>Deve ficar no piso</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Stop 1 is unloaded first. Cargo for a later stop never blocks it.</source>
        <translation>A parada 1 é descarregada primeiro. A carga de uma parada posterior nunca a bloqueia.</translation>
    </message>
    <message>
        <source>The stop</source>
        <translation>A parada</translation>
    </message>
    <message>
        <source>Unload at stop</source>
        <translation>Sai na parada</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Qualquer</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridade</translation>
    </message>
    <message>
        <source>When not everything fits, higher numbers are loaded first.</source>
        <translation>Quando nem tudo cabe, os números maiores são carregados primeiro.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Cor</translation>
    </message>
    <message>
        <source>Its colour in pictures, such as #1f77b4 or orange. Empty is automatic.</source>
        <translation>A cor nas imagens, como #1f77b4 ou laranja. Em branco, é automática.</translation>
    </message>
    <message>
        <source>The room for cargo. For a pallet: the deck, and the height of the load.</source>
        <translation>O espaço para a carga. Em um palete: o estrado e a altura da carga.</translation>
    </message>
    <message>
        <source>Every box must pass the opening, and is loaded from the front wall toward it.</source>
        <translation>Toda caixa deve passar pelo vão, e o carregamento vai da parede frontal para a porta.</translation>
    </message>
    <message>
        <source>Cargo may reach past each edge of the deck by the overhang.</source>
        <translation>A carga pode passar de cada borda do estrado até a saliência permitida.</translation>
    </message>
    <message>
        <source>Each side of the door</source>
        <translation>Cada medida da porta</translation>
    </message>
    <message>
        <source>Positions count from the front wall. A limit includes the empty vehicle.</source>
        <translation>As posições contam da parede frontal. O limite inclui a tara do veículo.</translation>
    </message>
    <message>
        <source>An axle&apos;s position or load</source>
        <translation>Um valor de posição ou carga de eixo</translation>
    </message>
    <message>
        <source>Its axles share the kingpin&apos;s load. A position ahead of the trailer&apos;s front wall is negative. The loads when empty are those of the tractor alone.</source>
        <translation>Seus eixos dividem o peso do pino-rei. Uma posição à frente da parede frontal da carreta é negativa. As taras são as do cavalo mecânico sozinho.</translation>
    </message>
    <message>
        <source>The position or load of a tractor&apos;s axle</source>
        <translation>Um valor de posição ou carga de eixo do cavalo mecânico</translation>
    </message>
    <message>
        <source>What it is called in the plan.</source>
        <translation>O nome que aparece no plano.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>The most that its cargo may weigh.</source>
        <translation>O máximo que a sua carga pode pesar.</translation>
    </message>
    <message>
        <source>The payload</source>
        <translation>A carga útil</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>Custo unitário</translation>
    </message>
    <message>
        <source>With several kinds of equipment, the cheapest mix is chosen. An empty cost counts as 1.</source>
        <translation>Com vários tipos de equipamento, vale a combinação mais barata. Custo em branco conta como 1.</translation>
    </message>
    <message>
        <source>The cost</source>
        <translation>O custo</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Não definido</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponíveis</translation>
    </message>
    <message>
        <source>How many of these there are.</source>
        <translation>Quantos destes existem.</translation>
    </message>
    <message>
        <source>The number available</source>
        <translation>A quantidade disponível</translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>Door width</source>
        <translation>Largura da porta</translation>
    </message>
    <message>
        <source>Door height</source>
        <translation>Altura da porta</translation>
    </message>
    <message>
        <source>Deck height</source>
        <translation>Altura do estrado</translation>
    </message>
    <message>
        <source>The deck&apos;s height or overhang</source>
        <translation>A altura do estrado ou a saliência</translation>
    </message>
    <message>
        <source>Overhang allowed</source>
        <translation>Saliência permitida</translation>
    </message>
    <message>
        <source>Kingpin or front axle at</source>
        <translation>Pino-rei ou eixo dianteiro a</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Its load when empty</source>
        <translation>Tara no eixo</translation>
    </message>
    <message>
        <source>Rear axles at</source>
        <translation>Eixos traseiros a</translation>
    </message>
    <message>
        <source>Steering axle at</source>
        <translation>Eixo direcional a</translation>
    </message>
    <message>
        <source>Its load with no trailer</source>
        <translation>Tara no eixo, sem carreta</translation>
    </message>
    <message>
        <source>Drive axle at</source>
        <translation>Eixo de tração a</translation>
    </message>
    <message>
        <source>Its least share</source>
        <translation>Sua parcela mínima</translation>
    </message>
    <message>
        <source>What the drive axle must carry of the weight of tractor, trailer and cargo, for grip. 0 asks for none.</source>
        <translation>Quanto do peso de cavalo, carreta e carga o eixo de tração deve levar, para ter aderência. 0 não exige nada.</translation>
    </message>
    <message>
        <source>The drive axle&apos;s least share</source>
        <translation>A parcela mínima do eixo de tração</translation>
    </message>
    <message>
        <source>The support</source>
        <translation>O apoio</translation>
    </message>
    <message>
        <source>The gap between boxes</source>
        <translation>A folga entre as caixas</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>What it weighs empty. It counts in the gross weight, not against its own payload.</source>
        <translation>O peso sem carga. Entra no peso bruto, mas não reduz a própria carga útil.</translation>
    </message>
    <message>
        <source>The tare</source>
        <translation>A tara</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>An order, a kit or a customer. The load rules can keep each group together.</source>
        <translation>Um pedido, um kit ou um cliente. As regras da carga podem manter cada grupo junto.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Such as food or flammable. The load rules can keep classes apart, and limit them.</source>
        <translation>Como alimento ou inflamável. As regras da carga podem separar e limitar as classes.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>A box, or a drum. A drum stands upright, and its length and width are its diameter.</source>
        <translation>Caixa ou tambor. O tambor fica em pé, e o comprimento e a largura são o seu diâmetro.</translation>
    </message>
    <message>
        <source>A drum</source>
        <translation>Um tambor</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>Suporta</translation>
    </message>
    <message>
        <source>Whether any cargo may rest on it, or only pieces of the same row.</source>
        <translation>Se pode receber qualquer carga em cima, ou só volumes da mesma linha.</translation>
    </message>
    <message>
        <source>Most tiers</source>
        <translation>Máx. de camadas</translation>
    </message>
    <message>
        <source>The most pieces of this row in one stack.</source>
        <translation>O máximo de volumes desta linha em uma pilha.</translation>
    </message>
    <message>
        <source>The number of tiers</source>
        <translation>O número de camadas</translation>
    </message>
    <message>
        <source>Side loading</source>
        <translation>Carregamento lateral</translation>
    </message>
    <message>
        <source>As a curtain-sider is. The loading order and the stops are judged from the right side, as seen from the rear.</source>
        <translation>Como em um sider. A ordem de carregamento e as paradas são avaliadas pelo lado direito de quem olha da traseira.</translation>
    </message>
    <message>
        <source>It is loaded from the &amp;side</source>
        <translation>É carregado pela la&amp;teral</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Obstáculos</translation>
    </message>
    <message>
        <source>Fixed parts in the cargo space. Nothing rests on one unless it bears.</source>
        <translation>Partes fixas no espaço de carga. Nada se apoia nelas, a menos que suportem carga.</translation>
    </message>
    <message>
        <source>Each side of an obstacle</source>
        <translation>Cada medida de um obstáculo</translation>
    </message>
    <message>
        <source>The limit on loads</source>
        <translation>O limite de cargas</translation>
    </message>
    <message>
        <source>A class to keep apart</source>
        <translation>Uma classe a separar</translation>
    </message>
    <message>
        <source>The limit of a class</source>
        <translation>O limite de uma classe</translation>
    </message>
</context>
<context>
    <name>estiva::FileCommands</name>
    <message>
        <source>Cargo lists and projects</source>
        <translation>Listas de carga e projetos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>Start an empty list</source>
        <translation>Começar uma lista vazia</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>&amp;Abrir arquivo…</translation>
    </message>
    <message>
        <source>Open a cargo list or a project</source>
        <translation>Abrir uma lista de carga ou um projeto</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>A&amp;dd items from a file…</source>
        <translation>A&amp;dicionar itens de um arquivo…</translation>
    </message>
    <message>
        <source>Add the rows of another list to this one</source>
        <translation>Adicionar a esta lista as linhas de outra</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Adicionar itens</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save the list, equipment, rules and plan as a project</source>
        <translation>Salvar a lista, os equipamentos, as regras e o plano como um projeto</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Salvar o projeto com outro nome</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir recen&amp;te</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Nenhum arquivo recente</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>&amp;Limpar esta lista</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Abrir e&amp;xemplo</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Ver um exemplo</translation>
    </message>
    <message>
        <source>Open and pack a ready-made order</source>
        <translation>Abrir e estivar um pedido pronto</translation>
    </message>
    <message>
        <source>No&amp;tes on the file…</source>
        <translation>N&amp;otas sobre o arquivo…</translation>
    </message>
    <message>
        <source>What was skipped or worked out in reading it</source>
        <translation>O que foi ignorado ou deduzido na leitura</translation>
    </message>
    <message>
        <source>Notes on the file</source>
        <translation>Notas sobre o arquivo</translation>
    </message>
    <message>
        <source>Open with pre&amp;view…</source>
        <translation>Abrir com pré&amp;via…</translation>
    </message>
    <message>
        <source>See and choose how a list&apos;s columns and units are read</source>
        <translation>Ver e escolher como as colunas e as unidades de uma lista são lidas</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open a &amp;batch of orders…</source>
        <translation>Abrir um &amp;lote de pedidos…</translation>
    </message>
    <message>
        <source>Open a list of many orders, to pack each on its own</source>
        <translation>Abrir uma lista de vários pedidos, para estivar cada um em separado</translation>
    </message>
</context>
<context>
    <name>estiva::Findings</name>
    <message numerus="yes">
        <source>And %Ln more like these.</source>
        <translation>
            <numerusform>E mais %Ln semelhante.</numerusform>
            <numerusform>E mais %Ln semelhantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Linha %1, %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln × %1 left out. %2</source>
        <translation>
            <numerusform>%Ln × %1 ficou de fora. %2</numerusform>
            <numerusform>%Ln × %1 ficaram de fora. %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Securing. %1</source>
        <translation>Fixação da carga. %1</translation>
    </message>
</context>
<context>
    <name>estiva::GeneratorDialog</name>
    <message>
        <source>Bins of side 100. About six items in ten have %1; the others are as in the rest of classes 1 to 5.</source>
        <translation>Unidades de lado 100. Cerca de seis em cada dez itens têm %1; os outros são como nas demais classes de 1 a 5.</translation>
    </message>
    <message>
        <source>Bins of side %1. Every side of an item is from 1 to %2.</source>
        <translation>Unidades de lado %1. Cada lado de um item mede de 1 a %2.</translation>
    </message>
    <message>
        <source>Mostly tall and long</source>
        <translation>Maioria alta e comprida</translation>
    </message>
    <message>
        <source>a width of 1 to 50 and other sides of 66 to 100</source>
        <translation>largura de 1 a 50 e os outros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly wide and long</source>
        <translation>Maioria larga e comprida</translation>
    </message>
    <message>
        <source>a height of 1 to 50 and other sides of 66 to 100</source>
        <translation>altura de 1 a 50 e os outros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly wide and tall</source>
        <translation>Maioria larga e alta</translation>
    </message>
    <message>
        <source>a length of 1 to 50 and other sides of 66 to 100</source>
        <translation>comprimento de 1 a 50 e os outros lados de 66 a 100</translation>
    </message>
    <message>
        <source>Mostly large</source>
        <translation>Maioria grande</translation>
    </message>
    <message>
        <source>sides of 50 to 100</source>
        <translation>lados de 50 a 100</translation>
    </message>
    <message>
        <source>Mostly small</source>
        <translation>Maioria pequena</translation>
    </message>
    <message>
        <source>sides of 1 to 50</source>
        <translation>lados de 1 a 50</translation>
    </message>
    <message>
        <source>Any size, bins of 10</source>
        <translation>Qualquer tamanho, unidades de lado 10</translation>
    </message>
    <message>
        <source>Any size, bins of 40</source>
        <translation>Qualquer tamanho, unidades de lado 40</translation>
    </message>
    <message>
        <source>Any size, bins of 100</source>
        <translation>Qualquer tamanho, unidades de lado 100</translation>
    </message>
    <message>
        <source>Three bins cut to pieces</source>
        <translation>Três unidades cortadas em pedaços</translation>
    </message>
    <message>
        <source>Three bins of side 100 are cut up at random, so the best plan fills three bins.</source>
        <translation>Três unidades de lado 100 são cortadas ao acaso, de modo que o melhor plano enche três unidades.</translation>
    </message>
    <message>
        <source>Generate a benchmark instance</source>
        <translation>Gerar instância de benchmark</translation>
    </message>
    <message>
        <source>The nine classes of Martello, Pisinger and Vigo. Items may not turn, and need no support.</source>
        <translation>As nove classes de Martello, Pisinger e Vigo. Os itens não podem girar e não precisam de apoio.</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>C&amp;lasse</translation>
    </message>
    <message>
        <source>How the sizes are drawn</source>
        <translation>Como as medidas são sorteadas</translation>
    </message>
    <message>
        <source>&amp;Items</source>
        <translation>&amp;Itens</translation>
    </message>
    <message>
        <source>The paper uses 10 to 90; the standard set 50, 100, 150 and 200.</source>
        <translation>O artigo usa de 10 a 90; o conjunto padrão, 50, 100, 150 e 200.</translation>
    </message>
    <message>
        <source>I&amp;nstance</source>
        <translation>I&amp;nstância</translation>
    </message>
    <message>
        <source>The same number always gives the same list. In classes 1 to 8, 1 to 10 are the published ones.</source>
        <translation>O mesmo número sempre gera a mesma lista. Nas classes de 1 a 8, as instâncias de 1 a 10 são as publicadas.</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Gerar</translation>
    </message>
    <message>
        <source>Open it as new work.</source>
        <translation>Abrir como um novo trabalho.</translation>
    </message>
    <message numerus="yes">
        <source>Class %1, %n item(s), instance %2</source>
        <translation>
            <numerusform>Classe %1, %n item, instância %2</numerusform>
            <numerusform>Classe %1, %n itens, instância %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::HandlingPanel</name>
    <message>
        <source>Colour…</source>
        <translation>Cor…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 e mais %Ln</numerusform>
            <numerusform>%1 e mais %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Select items above to set how they are handled</source>
        <translation>Selecione itens acima para definir o manuseio</translation>
    </message>
</context>
<context>
    <name>estiva::HelpCommands</name>
    <message>
        <source>&amp;Quick start and keys</source>
        <translation>&amp;Guia rápido e atalhos</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Estiva</source>
        <translation>&amp;Sobre o Estiva</translation>
    </message>
    <message>
        <source>About Estiva</source>
        <translation>Sobre o Estiva</translation>
    </message>
    <message>
        <source>Estiva %1

Plans how boxes go into containers, trucks, pallets and cartons.

Free software under the MIT licence. Built with Qt %2.</source>
        <translation>Estiva %1

Planeja como acomodar volumes em contêineres, caminhões, paletes e caixas.

Software livre sob a licença MIT. Feito com Qt %2.</translation>
    </message>
    <message>
        <source>Quick start</source>
        <translation>Guia rápido</translation>
    </message>
    <message>
        <source>Open or drop a cargo list (CSV or Excel), paste rows from a spreadsheet, or type them in.</source>
        <translation>Abra ou arraste uma lista de carga (CSV ou Excel), cole linhas de uma planilha ou digite-as.</translation>
    </message>
    <message>
        <source>Press Pack. Stop keeps the best plan so far.</source>
        <translation>Clique em Estivar. Parar mantém o melhor plano até o momento.</translation>
    </message>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and use the wheel to zoom.</source>
        <translation>Arraste para girar a vista, arraste com o botão direito para deslocá-la e use a roda do mouse para o zoom.</translation>
    </message>
    <message>
        <source>Read Problems, on the right; then export or print the plan from the File menu.</source>
        <translation>Leia Problemas, à direita; depois exporte ou imprima o plano pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>Quick start and keys</source>
        <translation>Guia rápido e atalhos</translation>
    </message>
    <message>
        <source>In the view</source>
        <translation>Na vista</translation>
    </message>
    <message>
        <source>Orbit, or nudge the selected boxes</source>
        <translation>Girar a vista ou deslocar as caixas selecionadas</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Setas</translation>
    </message>
    <message>
        <source>Raise or lower the selected boxes</source>
        <translation>Subir ou descer as caixas selecionadas</translation>
    </message>
    <message>
        <source>PgUp, PgDown</source>
        <translation>PgUp, PgDown</translation>
    </message>
    <message>
        <source>Slide them as far as they go</source>
        <translation>Empurrá-las até encostar</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+setas</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Deslocar a vista</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+setas</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Select the next or the previous box</source>
        <translation>Selecionar a próxima caixa ou a anterior</translation>
    </message>
    <message>
        <source>Put back a dragged box, or select nothing</source>
        <translation>Devolver a caixa arrastada ou limpar a seleção</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Choose the container, trailer or pallet under Equipment, or compare several.</source>
        <translation>Escolha o contêiner, a carreta ou o palete em Equipamento, ou compare vários.</translation>
    </message>
    <message>
        <source>With no list at all, “How many fit?” in the Plan menu counts one carton.</source>
        <translation>Mesmo sem lista, “Quantas cabem?”, no menu Plano, faz a conta para um tipo de caixa.</translation>
    </message>
</context>
<context>
    <name>estiva::HowManyMore</name>
    <message>
        <source>How many &amp;more fit?</source>
        <translation>Quantos &amp;mais cabem?</translation>
    </message>
    <message>
        <source>Count how many more of the selected item fit into this plan</source>
        <translation>Contar quantos volumes a mais do item selecionado cabem neste plano</translation>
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
        <translation>Selecione primeiro um item, na lista ou na vista.</translation>
    </message>
    <message>
        <source>No more of “%1” were found to fit without moving other cargo.</source>
        <translation>Não foi encontrado lugar para mais “%1” sem mover outra carga.</translation>
    </message>
    <message>
        <source>&amp;Add to the load</source>
        <translation>&amp;Adicionar à carga</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln piece(s)</source>
        <translation>
            <numerusform>Adicionar %Ln volume</numerusform>
            <numerusform>Adicionar %Ln volumes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more of “%1” (fits|fit), with nothing moved and no further equipment.</source>
        <translation>
            <numerusform>Cabe mais %Ln volume de “%1”, sem mover nada e sem outro equipamento.</numerusform>
            <numerusform>Cabem mais %Ln volumes de “%1”, sem mover nada e sem outro equipamento.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::ImportDialog</name>
    <message>
        <source>&amp;Remember for lists with these headings</source>
        <translation>&amp;Lembrar para listas com estes cabeçalhos</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Preview of the list</source>
        <translation>Prévia da lista</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Problemas e notas</translation>
    </message>
    <message>
        <source>Choose a line to see its row</source>
        <translation>Escolha uma mensagem para ver a linha correspondente</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>The next list with the same headings gets these columns and units</source>
        <translation>A próxima lista com os mesmos cabeçalhos usará estas colunas e unidades de medida</translation>
    </message>
    <message>
        <source>Take the list as it is shown</source>
        <translation>Aceitar a lista como está exibida</translation>
    </message>
    <message>
        <source>Import nothing</source>
        <translation>Não importar nada</translation>
    </message>
    <message>
        <source>Further lines, marked in the table: %L1.</source>
        <translation>Outras mensagens, marcadas na tabela: %L1.</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>Nenhum problema encontrado.</translation>
    </message>
    <message>
        <source>&amp;Import and correct</source>
        <translation>&amp;Importar e corrigir</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>This file holds several problems. Choose the one to open.</source>
        <translation>Este arquivo contém vários problemas. Escolha qual abrir.</translation>
    </message>
    <message>
        <source>Check that the columns and units are understood. The first column shows how each row is read.</source>
        <translation>Confira se as colunas e unidades de medida foram entendidas. A primeira coluna mostra como cada linha foi lida.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Linhas: %L1</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Volumes: %L1</translation>
    </message>
    <message>
        <source>Volume: %1</source>
        <translation>Cubagem: %1</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Peso: %1</translation>
    </message>
    <message>
        <source>Container: %1</source>
        <translation>Contêiner: %1</translation>
    </message>
    <message>
        <source>Cannot open %1</source>
        <translation>Não é possível abrir %1</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Lendo %1…</translation>
    </message>
    <message>
        <source>pasted text</source>
        <translation>texto colado</translation>
    </message>
    <message>
        <source>The list names no unit for its sizes. The one chosen above is a guess: %1.</source>
        <translation>A lista não indica a unidade das medidas. A escolhida acima é um palpite: %1.</translation>
    </message>
    <message>
        <source>They may be inches.</source>
        <translation>Podem ser polegadas.</translation>
    </message>
    <message>
        <source>They may be centimetres.</source>
        <translation>Podem ser centímetros.</translation>
    </message>
    <message>
        <source>Untick every row that has an error</source>
        <translation>Desmarcar todas as linhas com erro</translation>
    </message>
    <message>
        <source>&amp;Leave out rows with errors (%L1)</source>
        <translation>&amp;Deixar de fora as linhas com erros (%L1)</translation>
    </message>
    <message>
        <source>No cargo could be read yet. Choose the heading row, or above each column what it holds.</source>
        <translation>Ainda não foi possível ler nenhuma carga. Escolha a linha do cabeçalho ou, acima de cada coluna, o que ela contém.</translation>
    </message>
    <message>
        <source>Some rows have errors. Check what each column holds, untick those rows, or import the list and correct the marked cells there.</source>
        <translation>Algumas linhas têm erros. Confira o que cada coluna contém, desmarque essas linhas, ou importe a lista e corrija nela as células marcadas.</translation>
    </message>
    <message>
        <source>Above the column that tells the orders apart, choose “%1”.</source>
        <translation>Acima da coluna que distingue os pedidos, escolha “%1”.</translation>
    </message>
</context>
<context>
    <name>estiva::InsidePanel</name>
    <message>
        <source>Cut along the length</source>
        <translation>Corte no comprimento</translation>
    </message>
    <message>
        <source>Hide the cargo nearer the door than this</source>
        <translation>Ocultar a carga deste ponto até a porta</translation>
    </message>
    <message>
        <source>Cut along the height</source>
        <translation>Corte na altura</translation>
    </message>
    <message>
        <source>Hide the cargo above this</source>
        <translation>Ocultar a carga acima deste ponto</translation>
    </message>
    <message>
        <source>&amp;Hide item</source>
        <translation>Oc&amp;ultar item</translation>
    </message>
    <message>
        <source>Hide every box of the selected items</source>
        <translation>Ocultar todas as caixas dos itens selecionados</translation>
    </message>
    <message>
        <source>&amp;Isolate item</source>
        <translation>&amp;Isolar item</translation>
    </message>
    <message>
        <source>Show only the boxes of the selected item</source>
        <translation>Mostrar só as caixas do item selecionado</translation>
    </message>
    <message>
        <source>Show a&amp;ll</source>
        <translation>&amp;Mostrar tudo</translation>
    </message>
    <message>
        <source>Undo the cuts, and show hidden items again</source>
        <translation>Desfazer os cortes e voltar a mostrar os itens ocultos</translation>
    </message>
    <message>
        <source>La&amp;bels</source>
        <translation>&amp;Rótulos</translation>
    </message>
    <message>
        <source>Write each box&apos;s name on it</source>
        <translation>Escrever o nome em cada caixa</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Compr.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>No cut</source>
        <translation>Sem corte</translation>
    </message>
    <message>
        <source>Part of the cargo is hidden.</source>
        <translation>Parte da carga está oculta.</translation>
    </message>
</context>
<context>
    <name>estiva::Io</name>
    <message>
        <source>The file ends here, and is cut short: %1 should follow.</source>
        <translation>O arquivo termina aqui e está incompleto. Faltou: %1.</translation>
    </message>
    <message>
        <source>Line %1 should have %2 numbers (%3), and has %4.</source>
        <translation>A linha %1 deveria ter %2 números (%3), mas tem %4.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1 não é um número inteiro de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is not a size above zero and within the limit.</source>
        <translation>%1 não é uma medida maior que zero e dentro do limite.</translation>
    </message>
    <message>
        <source>item %1 of %2</source>
        <translation>item %1 de %2</translation>
    </message>
    <message>
        <source>width, height and length</source>
        <translation>largura, altura e comprimento</translation>
    </message>
    <message>
        <source>The file has more items than the %1 that its first line gives.</source>
        <translation>O arquivo tem mais itens do que os %1 indicados na primeira linha.</translation>
    </message>
    <message>
        <source>a number, three sides with a flag each, and a quantity</source>
        <translation>um número, três lados com um indicador cada e uma quantidade</translation>
    </message>
    <message>
        <source>No side of this box may be vertical.</source>
        <translation>Nenhum lado desta caixa pode ficar na vertical.</translation>
    </message>
    <message>
        <source>There is no problem %1: the file holds problems 1 to %2.</source>
        <translation>Não existe o problema %1: o arquivo contém os problemas de 1 a %2.</translation>
    </message>
    <message>
        <source>more of problem %1</source>
        <translation>o restante do problema %1</translation>
    </message>
    <message>
        <source>the container&apos;s length, width and height</source>
        <translation>comprimento, largura e altura do contêiner</translation>
    </message>
    <message>
        <source>the number of box types</source>
        <translation>o número de tipos de caixa</translation>
    </message>
    <message>
        <source>The first of %1 problems is read.</source>
        <translation>Foi lido o primeiro de %1 problemas.</translation>
    </message>
    <message>
        <source>%1 is neither a size such as 1200x800x1600 nor a preset: %2.</source>
        <translation>%1 não é uma medida como 1200x800x1600 nem um modelo predefinido: %2.</translation>
    </message>
    <message>
        <source>%1 is not understood. After the size may come: %2.</source>
        <translation>Não foi possível entender %1. Depois das medidas pode vir: %2.</translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 é grande demais.</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 não é sim nem não.</translation>
    </message>
    <message>
        <source>%1 is not a rotation: use fixed, upright or any.</source>
        <translation>%1 não é uma rotação: use fixa, em pé ou livre.</translation>
    </message>
    <message>
        <source>%1 is not a colour: write it as #1f77b4.</source>
        <translation>%1 não é uma cor: escreva no formato #1f77b4.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Isto é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Não é possível ler o arquivo: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Nothing was changed.</source>
        <translation>Não é possível gravar %1: %2. Nada foi alterado.</translation>
    </message>
    <message>
        <source>This is a PDF. Ask for the list as .xlsx or CSV, or copy its table and paste it.</source>
        <translation>Isto é um PDF. Peça a lista em .xlsx ou CSV, ou copie a tabela e cole aqui.</translation>
    </message>
    <message>
        <source>This is a web page or XML, as some programs export under the name .xls. Open it in Excel or LibreOffice and save it as .xlsx or CSV.</source>
        <translation>Isto é uma página da web ou um XML, que alguns programas exportam com o nome .xls. Abra no Excel ou no LibreOffice e salve como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation>Não existe a aba %1. As abas são: %2.</translation>
    </message>
    <message>
        <source>Several sheets look like cargo lists: %1. Only the first is read.</source>
        <translation>Várias abas parecem listas de carga: %1. Só a primeira foi lida.</translation>
    </message>
    <message>
        <source>Only an OR-Library file holds several problems to choose from.</source>
        <translation>Só um arquivo da OR-Library contém vários problemas para escolher.</translation>
    </message>
    <message>
        <source>There is no column %1.</source>
        <translation>Não existe a coluna %1.</translation>
    </message>
    <message>
        <source>Several columns are headed %1. Name one by its number, as in #3.</source>
        <translation>Várias colunas têm o cabeçalho %1. Indique uma pelo número, como em #3.</translation>
    </message>
    <message>
        <source>No column is headed %1. The headings are: %2.</source>
        <translation>Nenhuma coluna tem o cabeçalho %1. Os cabeçalhos são: %2.</translation>
    </message>
    <message>
        <source>This column is ambiguous: column %1 (%2) may as well be the one for: %3.</source>
        <translation>Esta coluna é ambígua: a coluna %1 (%2) também pode ser a de “%3”.</translation>
    </message>
    <message>
        <source>The volume column contradicts the unit of the sizes: they are read as %1, but the volumes show that they are in %2.</source>
        <translation>A coluna de cubagem contradiz a unidade das medidas: elas foram lidas em %1, mas a cubagem mostra que estão em %2.</translation>
    </message>
    <message>
        <source>The volume is %1, but the sizes give %2 a piece.</source>
        <translation>A cubagem é %1, mas as medidas dão %2 por volume.</translation>
    </message>
    <message>
        <source>Further rows whose volume does not match their sizes: %L1.</source>
        <translation>Outras linhas cuja cubagem não confere com as medidas: %L1.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one piece or of the whole row.</source>
        <translation>O peso é ambíguo: pode ser de um volume ou da linha inteira.</translation>
    </message>
    <message>
        <source>The other weights show that it is the weight of the row.</source>
        <translation>Os outros pesos mostram que é o peso da linha.</translation>
    </message>
    <message>
        <source>The total row adds it up, so it is read as the weight of the row.</source>
        <translation>A linha de total soma essa coluna, por isso ele foi lido como o peso da linha.</translation>
    </message>
    <message>
        <source>One piece would be too heavy for its size, so it is read as the weight of the row.</source>
        <translation>Um volume seria pesado demais para o seu tamanho, por isso foi lido como o peso da linha.</translation>
    </message>
    <message>
        <source>The volume is of the row, so the weight is read that way too.</source>
        <translation>A cubagem é da linha, por isso o peso foi lido da mesma forma.</translation>
    </message>
    <message>
        <source>It is read as the weight of one piece.</source>
        <translation>Foi lido como o peso de um volume.</translation>
    </message>
    <message>
        <source>Sizes such as %1 are unlikely for cargo. Is the unit right?</source>
        <translation>Medidas como %1 são improváveis para carga. A unidade de medida está certa?</translation>
    </message>
    <message>
        <source>It is read with a point as the decimal mark.</source>
        <translation>Foi lido com ponto como separador decimal.</translation>
    </message>
    <message>
        <source>It is read with a comma as the decimal mark.</source>
        <translation>Foi lido com vírgula como separador decimal.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its mark may be for decimals or for thousands.</source>
        <translation>%1 é ambíguo: o separador pode ser de decimais ou de milhares.</translation>
    </message>
    <message>
        <source>Reading stops here, after %L1 errors.</source>
        <translation>A leitura para aqui, após %L1 erros.</translation>
    </message>
    <message>
        <source>The units per carton must be above zero.</source>
        <translation>O número de peças por caixa deve ser maior que zero.</translation>
    </message>
    <message>
        <source>%1 is not a unit of weight.</source>
        <translation>%1 não é uma unidade de peso.</translation>
    </message>
    <message>
        <source>The weight is missing and is taken as 0. Rows like this: %L1.</source>
        <translation>Falta o peso, que foi considerado 0. Linhas assim: %L1.</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Estiva does not know the unit in this heading.</source>
        <translation>O Estiva não conhece a unidade de medida deste cabeçalho.</translation>
    </message>
    <message>
        <source>The heading names more than one unit, so none is taken from it.</source>
        <translation>O cabeçalho cita mais de uma unidade de medida, por isso nenhuma foi adotada.</translation>
    </message>
    <message>
        <source>This row is hidden in the spreadsheet, and is read all the same. Rows like this: %L1.</source>
        <translation>Esta linha está oculta na planilha, mas foi lida assim mesmo. Linhas assim: %L1.</translation>
    </message>
    <message>
        <source>The row has %1 cells and the heading %2. A name or number with %3 in it must be in quotes.</source>
        <translation>A linha tem %1 células e o cabeçalho, %2. Um nome ou número que contenha %3 deve estar entre aspas.</translation>
    </message>
    <message>
        <source>The row has more cells than the others. Check that none has slipped.</source>
        <translation>A linha tem mais células que as outras. Confira se nenhuma saiu do lugar.</translation>
    </message>
    <message>
        <source>The file ends in the middle of this row. It may be cut short.</source>
        <translation>O arquivo termina no meio desta linha. Ele pode estar incompleto.</translation>
    </message>
    <message>
        <source>The name seems to hold whole rows. Look for a stray quotation mark.</source>
        <translation>O nome parece conter linhas inteiras. Procure aspas fora do lugar.</translation>
    </message>
    <message>
        <source>The volumes show that the sizes are in %1.</source>
        <translation>A cubagem mostra que as medidas estão em %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation>A aba está vazia.</translation>
    </message>
    <message>
        <source>The list is empty: there is no cargo below the heading.</source>
        <translation>A lista está vazia: não há carga abaixo do cabeçalho.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: the sizes may be of cartons or of pallets.</source>
        <translation>A quantidade é ambígua: as medidas podem ser de caixas ou de paletes.</translation>
    </message>
    <message>
        <source>This is read as how many there are, not as the number on the package.</source>
        <translation>Isto foi lido como a quantidade, não como o número marcado no volume.</translation>
    </message>
    <message>
        <source>This is read as product units, and divided by %1 to give the cartons.</source>
        <translation>Isto foi lido como peças de produto e dividido por %1 para obter as caixas.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous: it does not fill whole cartons.</source>
        <translation>A quantidade é ambígua: não completa caixas inteiras.</translation>
    </message>
    <message>
        <source>The weight is ambiguous: it may be of one product unit, and is read as that of a carton.</source>
        <translation>O peso é ambíguo: pode ser de uma peça do produto, mas foi lido como o de uma caixa.</translation>
    </message>
    <message>
        <source>The list has only a net weight, so the packaging is not counted.</source>
        <translation>A lista só tem o peso líquido, por isso a embalagem não foi contada.</translation>
    </message>
    <message>
        <source>The heading is only partly understood. It is read as: %1.</source>
        <translation>O cabeçalho só foi entendido em parte. Foi lido como “%1”.</translation>
    </message>
    <message>
        <source>Columns that are not read: %1.</source>
        <translation>Colunas não lidas: %1.</translation>
    </message>
    <message>
        <source>No quantity column was found, so each row is one piece. Is this the quantity?</source>
        <translation>Nenhuma coluna de quantidade foi encontrada, por isso cada linha é um volume. Esta é a quantidade?</translation>
    </message>
    <message>
        <source>No weight column was found. Is this the weight?</source>
        <translation>Nenhuma coluna de peso foi encontrada. Este é o peso?</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of this cell: %1. Type the number again.</source>
        <translation>A planilha transformou esta célula em data: %1. Digite o número de novo.</translation>
    </message>
    <message>
        <source>The formula %1 was saved without its value. Open the file in a spreadsheet program and save it again.</source>
        <translation>A fórmula %1 foi salva sem o valor. Abra o arquivo em um programa de planilhas e salve de novo.</translation>
    </message>
    <message>
        <source>Skipped, above the heading: %1.</source>
        <translation>Ignorada, acima do cabeçalho: %1.</translation>
    </message>
    <message>
        <source>Read as part of the heading.</source>
        <translation>Lida como parte do cabeçalho.</translation>
    </message>
    <message>
        <source>Skipped as a total, though it says %L1 and the rows above add up to %L2.</source>
        <translation>Ignorada por ser um total, embora indique %L1 e as linhas acima somem %L2.</translation>
    </message>
    <message>
        <source>Skipped: a total.</source>
        <translation>Ignorada: é um total.</translation>
    </message>
    <message>
        <source>Skipped: its merged cells put it in the same cartons as the row above.</source>
        <translation>Ignorada: as células mescladas a colocam nas mesmas caixas da linha acima.</translation>
    </message>
    <message>
        <source>This looks like a total, but has sizes of its own, and is read as cargo.</source>
        <translation>Esta linha parece um total, mas tem medidas próprias e foi lida como carga.</translation>
    </message>
    <message>
        <source>Skipped: the heading again.</source>
        <translation>Ignorada: cabeçalho repetido.</translation>
    </message>
    <message>
        <source>Another table starts here, with other headings. Its rows are read with the columns and units of the first; better give each table a file of its own.</source>
        <translation>Aqui começa outra tabela, com outros cabeçalhos. As linhas dela foram lidas com as colunas e unidades de medida da primeira; é melhor pôr cada tabela em um arquivo.</translation>
    </message>
    <message>
        <source>Skipped, as it has no sizes: %1.</source>
        <translation>Ignorada, pois não tem medidas: %1.</translation>
    </message>
    <message>
        <source>%1 is not a unit of length.</source>
        <translation>%1 não é uma unidade de comprimento.</translation>
    </message>
    <message>
        <source>The length, width and height are missing.</source>
        <translation>Faltam o comprimento, a largura e a altura.</translation>
    </message>
    <message>
        <source>%1 is not a length, a width and a height, as in 40x30x20.</source>
        <translation>%1 não é um comprimento, uma largura e uma altura, como 40x30x20.</translation>
    </message>
    <message>
        <source>It is not clear which side is which in %1.</source>
        <translation>Não está claro qual lado é qual em %1.</translation>
    </message>
    <message>
        <source>This size has no unit, while others have one. It is read as millimetres.</source>
        <translation>Esta medida não tem unidade, mas outras têm. Foi lida em milímetros.</translation>
    </message>
    <message>
        <source>No heading names the length, width and height. The columns of numbers are taken as length, width, height, quantity and weight, in that order.</source>
        <translation>Nenhum cabeçalho indica comprimento, largura e altura. As colunas numéricas foram lidas como comprimento, largura, altura, quantidade e peso, nessa ordem.</translation>
    </message>
    <message>
        <source>This is a size of the product, and the other sizes are of the carton.</source>
        <translation>Esta é uma medida do produto, e as outras são da caixa.</translation>
    </message>
    <message>
        <source>This does not look like an outer size, but the list has no other.</source>
        <translation>Esta não parece uma medida externa, mas a lista não tem outra.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>All three sizes</source>
        <translation>As três medidas</translation>
    </message>
    <message>
        <source>Unit of sizes</source>
        <translation>Unidade de medida</translation>
    </message>
    <message>
        <source>Weight of the row</source>
        <translation>Peso da linha</translation>
    </message>
    <message>
        <source>Unit of weights</source>
        <translation>Unidade de peso</translation>
    </message>
    <message>
        <source>Product units</source>
        <translation>Peças de produto</translation>
    </message>
    <message>
        <source>Units per carton</source>
        <translation>Peças por caixa</translation>
    </message>
    <message>
        <source>Volume (as a check)</source>
        <translation>Cubagem (conferência)</translation>
    </message>
    <message>
        <source>This way up</source>
        <translation>Este lado para cima</translation>
    </message>
    <message>
        <source>May be tipped</source>
        <translation>Pode tombar</translation>
    </message>
    <message>
        <source>Not stackable</source>
        <translation>Não empilhável</translation>
    </message>
    <message>
        <source>Handling remarks</source>
        <translation>Obs. de manuseio</translation>
    </message>
    <message>
        <source>sheet %1</source>
        <translation>aba %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>coluna %1</translation>
    </message>
    <message>
        <source>To settle it: %1</source>
        <translation>Para resolver: %1</translation>
    </message>
    <message>
        <source>The list has no item named %1.</source>
        <translation>A lista não tem item chamado %1.</translation>
    </message>
    <message>
        <source>Bin %1 has another type in row %2.</source>
        <translation>A unidade %1 tem outro tipo na linha %2.</translation>
    </message>
    <message>
        <source>Bin %1 has step %2 twice.</source>
        <translation>A unidade %1 tem o passo %2 duas vezes.</translation>
    </message>
    <message>
        <source>There is no bin type named %1.</source>
        <translation>Não existe tipo de unidade chamado %1.</translation>
    </message>
    <message>
        <source>The plan has more than the limit of %L1 pieces.</source>
        <translation>O plano excede o limite de %L1 volumes.</translation>
    </message>
    <message>
        <source>The column %1 is missing. A plan needs: %2.</source>
        <translation>Falta a coluna %1. Um plano precisa de: %2.</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Bin type</source>
        <translation>Tipo de unidade</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Centre of gravity %1</source>
        <translation>Centro de gravidade %1</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Volumes não carregados</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>This plan breaks loading rules</source>
        <translation>Este plano viola regras de carregamento</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Placements</source>
        <translation>Posições</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Não carregados</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The file is damaged: the value of %1 is not valid.</source>
        <translation>O arquivo está danificado: o valor de %1 não é válido.</translation>
    </message>
    <message>
        <source>The file is damaged: %1 is missing.</source>
        <translation>O arquivo está danificado: falta %1.</translation>
    </message>
    <message>
        <source>This JSON file is not an Estiva project.</source>
        <translation>Este arquivo JSON não é um projeto do Estiva.</translation>
    </message>
    <message>
        <source>This JSON file is not a list of equipment.</source>
        <translation>Este arquivo JSON não é uma lista de equipamentos.</translation>
    </message>
    <message>
        <source>This file was saved by a newer Estiva (file version %1; this one reads up to version %2). Please update Estiva to open it.</source>
        <translation>Este arquivo foi salvo por um Estiva mais novo (arquivo na versão %1; este lê até a versão %2). Atualize o Estiva para abri-lo.</translation>
    </message>
    <message>
        <source>The file is damaged: its plan is for a list that cannot be packed. %1</source>
        <translation>O arquivo está danificado: o plano é de uma lista que não pode ser estivada. %1</translation>
    </message>
    <message>
        <source>The saved plan breaks a rule. %1</source>
        <translation>O plano salvo viola uma regra. %1</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>O arquivo excede o limite de %1 MB.</translation>
    </message>
    <message>
        <source>There is not enough memory to read the file.</source>
        <translation>Não há memória suficiente para ler o arquivo.</translation>
    </message>
    <message>
        <source>A cell is longer than the limit of %L1 characters.</source>
        <translation>Uma célula excede o limite de %L1 caracteres.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %L1 columns.</source>
        <translation>A linha excede o limite de %L1 colunas.</translation>
    </message>
    <message>
        <source>The table holds more than the limit of %L1 cells or %2 MB of text.</source>
        <translation>A tabela excede o limite de %L1 células ou %2 MB de texto.</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>O arquivo excede o limite de %1 níveis de aninhamento.</translation>
    </message>
    <message>
        <source>Use one of: %1.</source>
        <translation>Use um destes: %1.</translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADING.</source>
        <translation>Escreva como CAMPO=CABEÇALHO.</translation>
    </message>
    <message>
        <source>There is no such field. Use one of: %1.</source>
        <translation>Esse campo não existe. Use um destes: %1.</translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
        <translation>Isto não é uma planilha .xlsx. Abra em um programa de planilhas e salve como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>A planilha excede o limite de %1 abas.</translation>
    </message>
    <message>
        <source>The file has no worksheet. Save the list as .xlsx or CSV.</source>
        <translation>O arquivo não tem nenhuma aba. Salve a lista como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Não é possível criar a planilha: %1</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Save it again as .xlsx.</source>
        <translation>A planilha está danificada ou incompleta. Salve-a de novo como .xlsx.</translation>
    </message>
    <message>
        <source>The workbook unzips to more than the limit of %1 MB.</source>
        <translation>Descompactada, a planilha excede o limite de %1 MB.</translation>
    </message>
    <message>
        <source>A number is needed.</source>
        <translation>É preciso um número.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet error, not a number.</source>
        <translation>%1 é um erro de planilha, não um número.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 não é um número.</translation>
    </message>
    <message>
        <source>%1 is not a length in mm, cm, m, in or ft.</source>
        <translation>%1 não é uma medida em mm, cm, m, in ou ft.</translation>
    </message>
    <message>
        <source>%1 is not a weight in kg, g, t, lb or oz.</source>
        <translation>%1 não é um peso em kg, g, t, lb ou oz.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 não é um número inteiro.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. The file may be cut short.</source>
        <translation>Aqui se abrem aspas que nunca se fecham. O arquivo pode estar incompleto.</translation>
    </message>
    <message>
        <source>The file does not name its encoding and is read as %1. Check the names.</source>
        <translation>O arquivo não indica a codificação e foi lido como %1. Confira os nomes.</translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding. Check the names.</source>
        <translation>O arquivo mistura UTF-8 com outra codificação. Confira os nomes.</translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding %1.</source>
        <translation>Não é possível ler o arquivo na codificação %1.</translation>
    </message>
    <message>
        <source>This is a binary file, not a list. Save the list as CSV or .xlsx.</source>
        <translation>Isto é um arquivo binário, não uma lista. Salve a lista como CSV ou .xlsx.</translation>
    </message>
    <message>
        <source>The file holds more values than the largest project can.</source>
        <translation>O arquivo contém mais valores do que o maior projeto comporta.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>O arquivo está danificado ou incompleto: %1.</translation>
    </message>
    <message>
        <source>The cargo list is empty.</source>
        <translation>A lista de carga está vazia.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows.</source>
        <translation>A lista excede o limite de %L1 linhas.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 pieces.</source>
        <translation>A lista excede o limite de %L1 volumes.</translation>
    </message>
    <message>
        <source>The list weighs more than the limit of %1.</source>
        <translation>O peso da lista excede o limite de %1.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 está faltando.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 deve ser maior que zero.</translation>
    </message>
    <message>
        <source>%1 must not be negative.</source>
        <translation>%1 não pode ser menor que zero.</translation>
    </message>
    <message>
        <source>The front axle must be ahead of the rear axle.</source>
        <translation>O eixo dianteiro deve ficar à frente do traseiro.</translation>
    </message>
    <message>
        <source>The quantity is over the limit of %L1 pieces.</source>
        <translation>A quantidade excede o limite de %L1 volumes.</translation>
    </message>
    <message>
        <source>The support must not be over 100%.</source>
        <translation>O apoio não pode passar de 100%.</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Linha %1</translation>
    </message>
    <message>
        <source>Too tall: it is %1, and %2 is %3 inside.</source>
        <translation>Alto demais: mede %1, e %2 tem %3 por dentro.</translation>
    </message>
    <message>
        <source>Too long: it is %1, and %2 is %3 inside.</source>
        <translation>Comprido demais: mede %1, e %2 tem %3 por dentro.</translation>
    </message>
    <message>
        <source>Too large: it is %1, and %2 is %3 inside.</source>
        <translation>Grande demais: mede %1, e %2 tem %3 por dentro.</translation>
    </message>
    <message>
        <source>It would fit inside if it could be turned any way.</source>
        <translation>Caberia se pudesse ficar em qualquer posição.</translation>
    </message>
    <message>
        <source>Will not pass the door</source>
        <translation>Não passa pela porta</translation>
    </message>
    <message>
        <source>Too heavy</source>
        <translation>Pesado demais</translation>
    </message>
    <message>
        <source>Hangs too far over the pallet&apos;s edge</source>
        <translation>Passa demais da borda do palete</translation>
    </message>
    <message>
        <source>Packing stopped before its turn</source>
        <translation>A estivagem parou antes da sua vez</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Posto em espera</translation>
    </message>
    <message>
        <source>Will not pass the door: it is %1, and the door of %2 is %3 wide and %4 high.</source>
        <translation>Não passa pela porta: mede %1, e a porta de %2 tem %3 de largura e %4 de altura.</translation>
    </message>
    <message>
        <source>Too heavy: one piece weighs %1, and %2 carries %3.</source>
        <translation>Pesado demais: um volume pesa %1, e %2 leva %3.</translation>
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
        <translation>Polegadas</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pés</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Sem unidade</translation>
    </message>
    <message>
        <source>Do not turn</source>
        <translation>Não girar</translation>
    </message>
    <message>
        <source>Keep upright</source>
        <translation>Manter em pé</translation>
    </message>
    <message>
        <source>Any side up</source>
        <translation>Qualquer posição</translation>
    </message>
    <message>
        <source>Upright or on its side</source>
        <translation>Em pé ou de lado</translation>
    </message>
    <message>
        <source>Upright or on its end</source>
        <translation>Em pé ou de ponta</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Só %1</translation>
    </message>
    <message>
        <source>%1 (step %2)</source>
        <translation>%1 (passo %2)</translation>
    </message>
    <message>
        <source>A piece</source>
        <translation>Um volume</translation>
    </message>
    <message>
        <source>Pieces of %1 are missing: the plan accounts for %2 of %3.</source>
        <translation>Faltam volumes de %1: o plano contempla %2 de %3.</translation>
    </message>
    <message>
        <source>The plan has too many pieces of %1: %2, and the list has %3.</source>
        <translation>O plano tem volumes demais de %1: %2, e a lista tem %3.</translation>
    </message>
    <message>
        <source>The plan leaves out something that is not on the list.</source>
        <translation>O plano deixa de fora algo que não está na lista.</translation>
    </message>
    <message>
        <source>The cargo weighs %1, over the payload of %2.</source>
        <translation>A carga pesa %1, acima da carga útil de %2.</translation>
    </message>
    <message>
        <source>The piece is not on the list.</source>
        <translation>O volume não está na lista.</translation>
    </message>
    <message>
        <source>%1 does not have the size that the list gives it.</source>
        <translation>%1 não tem as medidas que constam da lista.</translation>
    </message>
    <message>
        <source>%1 is turned in a way that its rotation rule does not allow.</source>
        <translation>%1 está em uma posição que sua regra de rotação não permite.</translation>
    </message>
    <message>
        <source>%1 does not pass the door as it is turned.</source>
        <translation>%1 não passa pela porta nessa posição.</translation>
    </message>
    <message>
        <source>%1 must stand on the floor.</source>
        <translation>%1 deve ficar no piso.</translation>
    </message>
    <message>
        <source>%1 has support under %2 of its base, and needs %3.</source>
        <translation>%1 tem apoio em %2 da base, mas precisa de %3.</translation>
    </message>
    <message>
        <source>%1 would tip: its centre is not over its support.</source>
        <translation>%1 tombaria: seu centro não está sobre o apoio.</translation>
    </message>
    <message>
        <source>%1 carries a load of %2, over its limit of %3.</source>
        <translation>%1 suporta %2, acima do seu limite de %3.</translation>
    </message>
    <message>
        <source>%1 overlaps %2.</source>
        <translation>%1 invade o espaço de %2.</translation>
    </message>
    <message>
        <source>%1 is not stackable, but %2 rests on it.</source>
        <translation>%1 não é empilhável, mas %2 está em cima.</translation>
    </message>
    <message>
        <source>%1 is under %2, which is for a later stop.</source>
        <translation>%1 está embaixo de %2, que é de uma parada posterior.</translation>
    </message>
    <message>
        <source>%1 is kept from the door by %2, which is for a later stop.</source>
        <translation>%1 tem o caminho até a porta bloqueado por %2, que é de uma parada posterior.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already above it.</source>
        <translation>Não é possível carregar %1 nesta ordem: %2 já está acima.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the door.</source>
        <translation>Não é possível carregar %1 nesta ordem: %2 já bloqueia o caminho desde a porta.</translation>
    </message>
    <message>
        <source>Bin %1: %2</source>
        <translation>Unidade %1: %2</translation>
    </message>
    <message>
        <source>it would not pass the door</source>
        <translation>não passaria pela porta</translation>
    </message>
    <message>
        <source>it must stand on the floor</source>
        <translation>deve ficar no piso</translation>
    </message>
    <message>
        <source>another box is in the way</source>
        <translation>há outra caixa no caminho</translation>
    </message>
    <message>
        <source>it would not have enough support</source>
        <translation>não teria apoio suficiente</translation>
    </message>
    <message>
        <source>a box that is not stackable would have one on top</source>
        <translation>uma caixa não empilhável ficaria com outra em cima</translation>
    </message>
    <message>
        <source>a box would carry more than it may</source>
        <translation>uma caixa receberia mais peso do que suporta</translation>
    </message>
    <message>
        <source>cargo for an earlier stop would be blocked</source>
        <translation>a carga de uma parada anterior ficaria bloqueada</translation>
    </message>
    <message>
        <source>the boxes could not be loaded in any order</source>
        <translation>não haveria ordem possível para carregar as caixas</translation>
    </message>
    <message>
        <source>it fits</source>
        <translation>cabe</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length ahead of the middle; it should be within %2.</source>
        <translation>O centro de gravidade está %1 do comprimento à frente do meio; o desvio deve ser de até %2.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the length behind the middle; it should be within %2.</source>
        <translation>O centro de gravidade está %1 do comprimento atrás do meio; o desvio deve ser de até %2.</translation>
    </message>
    <message>
        <source>The centre of gravity is %1 of the width to one side; it should be within %2.</source>
        <translation>O centro de gravidade está %1 da largura para um dos lados; o desvio deve ser de até %2.</translation>
    </message>
    <message>
        <source>The front axle or kingpin carries %1, over its limit of %2.</source>
        <translation>O eixo dianteiro ou pino-rei recebe %1, acima do limite de %2.</translation>
    </message>
    <message>
        <source>The rear axles carry %1, over their limit of %2.</source>
        <translation>Os eixos traseiros recebem %1, acima do limite de %2.</translation>
    </message>
    <message>
        <source>Further errors: %L1</source>
        <translation>Outros erros: %L1</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Volumes carregados</translation>
    </message>
    <message>
        <source>The saved decisions of HV are damaged, and are left out. The plan itself is kept.</source>
        <translation>As decisões salvas do HV estão danificadas e foram ignoradas. O plano em si foi mantido.</translation>
    </message>
    <message>
        <source>20 ft container</source>
        <translation>Contêiner de 20 pés</translation>
    </message>
    <message>
        <source>40 ft container</source>
        <translation>Contêiner de 40 pés</translation>
    </message>
    <message>
        <source>40 ft high cube</source>
        <translation>High cube de 40 pés</translation>
    </message>
    <message>
        <source>45 ft high cube</source>
        <translation>High cube de 45 pés</translation>
    </message>
    <message>
        <source>13.6 m trailer</source>
        <translation>Carreta de 13,6 m</translation>
    </message>
    <message>
        <source>53 ft trailer</source>
        <translation>Carreta de 53 pés</translation>
    </message>
    <message>
        <source>Euro pallet</source>
        <translation>Palete europeu</translation>
    </message>
    <message>
        <source>48 × 40 in pallet</source>
        <translation>Palete de 48 × 40 pol.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>%1 is %3 from %2, and the gap must be %4.</source>
        <translation>%1 está a %3 de %2, e a folga exigida é de %4.</translation>
    </message>
    <message>
        <source>Securing advice</source>
        <translation>Recomendações de fixação</translation>
    </message>
    <message>
        <source>Would overload an axle</source>
        <translation>Sobrecarregaria um eixo</translation>
    </message>
    <message>
        <source>Would overload an axle: one piece weighs %1, and no place was found for it that keeps the axle limits.</source>
        <translation>Sobrecarregaria um eixo: um volume pesa %1, e não foi encontrado lugar para ele que respeite os limites por eixo.</translation>
    </message>
    <message>
        <source>Most cargo possible</source>
        <translation>Máximo de carga possível</translation>
    </message>
    <message>
        <source>Lowest cost possible</source>
        <translation>Menor custo possível</translation>
    </message>
    <message>
        <source>Fewest bins possible</source>
        <translation>Mínimo possível de unidades</translation>
    </message>
    <message>
        <source>Fewest cartons possible</source>
        <translation>Mínimo possível de caixas</translation>
    </message>
    <message>
        <source>Fewest pallets possible</source>
        <translation>Mínimo possível de paletes</translation>
    </message>
    <message>
        <source>Fewest trailers possible</source>
        <translation>Mínimo possível de carretas</translation>
    </message>
    <message>
        <source>Fewest containers possible</source>
        <translation>Mínimo possível de contêineres</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, %3 up</source>
        <translation>%1 da parede frontal, %2 da esquerda, %3 do piso</translation>
    </message>
    <message>
        <source>%1 from the front wall, %2 from the left, on the floor</source>
        <translation>%1 da parede frontal, %2 da esquerda, no piso</translation>
    </message>
    <message>
        <source>item %1</source>
        <translation>item %1</translation>
    </message>
    <message>
        <source>%L1 more pieces</source>
        <translation>mais %L1 volumes</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>Could tip over unless it is secured</source>
        <translation>Pode tombar se não for fixado</translation>
    </message>
    <message>
        <source>Could slide off unless it is secured</source>
        <translation>Pode deslizar e cair se não for fixado</translation>
    </message>
    <message>
        <source>Secure %1 against tipping over: %2.</source>
        <translation>Fixe %1 contra tombamento: a %2.</translation>
    </message>
    <message>
        <source>Secure %1 against sliding off: %2.</source>
        <translation>Fixe %1 contra deslizamento: a %2.</translation>
    </message>
    <message>
        <source>Secure %1 against falling: %2.</source>
        <translation>Fixe %1 contra queda: a %2.</translation>
    </message>
    <message>
        <source>Fill or brace a gap of %1 at %2.</source>
        <translation>Preencha ou escore um vão de %1 a %2.</translation>
    </message>
    <message>
        <source>Fill or brace %1 gaps, each of %2: %3.</source>
        <translation>Preencha ou escore %1 vãos, cada um de %2: a %3.</translation>
    </message>
    <message>
        <source>Fill or brace %1 smaller gaps too: %2.</source>
        <translation>Preencha ou escore também %1 vãos menores: a %2.</translation>
    </message>
    <message>
        <source>Put a net or bars behind the load, from wall to wall: %1 from the front wall, %2 high.</source>
        <translation>Coloque rede ou barras atrás da carga, de parede a parede: a %1 da parede frontal, com %2 de altura.</translation>
    </message>
    <message>
        <source>This is advice, not a lashing calculation. Left is as seen from the door.</source>
        <translation>São recomendações, não um cálculo de amarração. A esquerda é a de quem olha da porta.</translation>
    </message>
    <message>
        <source>The tractor&apos;s steering axle carries %1, over its limit of %2.</source>
        <translation>O eixo direcional do cavalo mecânico recebe %1, acima do limite de %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1, over its limit of %2.</source>
        <translation>O eixo de tração do cavalo mecânico recebe %1, acima do limite de %2.</translation>
    </message>
    <message>
        <source>The tractor&apos;s drive axle carries %1 of the whole weight, and needs %2 for grip.</source>
        <translation>O eixo de tração do cavalo mecânico recebe %1 do peso total e precisa de %2 para ter aderência.</translation>
    </message>
    <message>
        <source>It would tip over if tilted by %1°: its centre of gravity is too high or too near an edge.</source>
        <translation>Tombaria com uma inclinação de %1°: o centro de gravidade está alto demais ou perto demais de uma borda.</translation>
    </message>
    <message>
        <source>Package numbers</source>
        <translation>Números dos volumes</translation>
    </message>
    <message>
        <source>Must not be turned</source>
        <translation>Não pode ser girado</translation>
    </message>
    <message>
        <source>Priority, 1 first</source>
        <translation>Prioridade, 1 primeiro</translation>
    </message>
    <message>
        <source>Name of the stop</source>
        <translation>Nome da parada</translation>
    </message>
    <message>
        <source>A hidden sheet looks like a cargo list, and is read only if you choose it: %1.</source>
        <translation>Uma planilha oculta parece uma lista de carga, e só é lida se você a escolher: %1.</translation>
    </message>
    <message>
        <source>the file is too large for the system&apos;s limit on file size</source>
        <translation>o arquivo excede o limite de tamanho do sistema</translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation>não há mais espaço no disco</translation>
    </message>
    <message>
        <source>your disk quota is used up</source>
        <translation>sua cota de disco acabou</translation>
    </message>
    <message>
        <source>Some weights are merged over several rows, so all are read as weights of whole rows.</source>
        <translation>Alguns pesos estão mesclados em várias linhas, então todos são lidos como pesos de linhas inteiras.</translation>
    </message>
    <message>
        <source>The sizes name no unit and are read as %1, but they look like inches.</source>
        <translation>As medidas não indicam unidade e são lidas como %1, mas parecem polegadas.</translation>
    </message>
    <message>
        <source>The quantity is missing and is taken as 1.</source>
        <translation>A quantidade está ausente e vale 1.</translation>
    </message>
    <message>
        <source>Row %1 is empty, and cannot be the heading.</source>
        <translation>A linha %1 está vazia e não pode ser o cabeçalho.</translation>
    </message>
    <message>
        <source>The stops are unloaded in the order in which they first appear: %1.</source>
        <translation>As paradas são descarregadas na ordem em que aparecem: %1.</translation>
    </message>
    <message>
        <source>Priority 1 is loaded first. In the list it becomes the highest number.</source>
        <translation>A prioridade 1 é carregada primeiro. Na lista, ela passa a ser o maior número.</translation>
    </message>
    <message>
        <source>A higher priority number is loaded first, so 1 comes after 2.</source>
        <translation>Um número de prioridade maior é carregado primeiro, então 1 vem depois de 2.</translation>
    </message>
    <message>
        <source>If 1 means first, read the column as: %1.</source>
        <translation>Se 1 significa primeiro, leia a coluna como: %1.</translation>
    </message>
    <message>
        <source>%1 is not understood, and is read as an empty cell.</source>
        <translation>%1 não foi entendido e é lido como célula vazia.</translation>
    </message>
    <message>
        <source>This looks like a weight, but is not understood, and is not read.</source>
        <translation>Isto parece um peso, mas não foi entendido e não é lido.</translation>
    </message>
    <message>
        <source>This column is hidden in the spreadsheet, and is read as no other gives: %1.</source>
        <translation>Esta coluna está oculta na planilha, e é lida porque nenhuma outra informa: %1.</translation>
    </message>
    <message>
        <source>The sizes are too small for pallets, so they are read as those of what is on them.</source>
        <translation>As medidas são pequenas demais para paletes, então são lidas como as do que está sobre eles.</translation>
    </message>
    <message>
        <source>Each numbered row is read as one package, and this quantity as what is inside.</source>
        <translation>Cada linha numerada é lida como um volume, e esta quantidade como o seu conteúdo.</translation>
    </message>
    <message>
        <source>The packages are counted from their numbers: 11-20 is ten.</source>
        <translation>Os volumes são contados pelos seus números: 11-20 são dez.</translation>
    </message>
    <message>
        <source>The quantity is ambiguous.</source>
        <translation>A quantidade é ambígua.</translation>
    </message>
    <message>
        <source>Rows like this: %L1.</source>
        <translation>Linhas como esta: %L1.</translation>
    </message>
    <message>
        <source>Left out, as you chose.</source>
        <translation>Deixada de fora, como você escolheu.</translation>
    </message>
    <message>
        <source>Skipped as unused, with no sizes or weight: %1.</source>
        <translation>Ignoradas por estarem sem uso, sem medidas nem peso: %1.</translation>
    </message>
    <message>
        <source>An earlier package has this number and other sizes. Both are read.</source>
        <translation>Um volume anterior tem este número e outras medidas. Os dois são lidos.</translation>
    </message>
    <message>
        <source>Read as further contents of the package in row %1, which counts once.</source>
        <translation>Lida como mais conteúdo do volume da linha %1, que conta uma só vez.</translation>
    </message>
    <message>
        <source>Skipped, as its quantity is 0: %1.</source>
        <translation>Ignorada, pois a quantidade é 0: %1.</translation>
    </message>
    <message>
        <source>This row has no sizes and no count, and is read as further contents of the packages above.</source>
        <translation>Esta linha não tem medidas nem contagem, e é lida como mais conteúdo dos volumes acima.</translation>
    </message>
    <message>
        <source>Two cells differ on a handling rule, and the stricter holds.</source>
        <translation>Duas células divergem em uma regra de manuseio, e vale a mais restritiva.</translation>
    </message>
    <message>
        <source>%1 is not understood, so the careful reading is taken: %2.</source>
        <translation>%1 não foi entendido, então vale a leitura cautelosa: %2.</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers: a piece carries no more than the weight of %3 like it, %4.</source>
        <translation>%1 é lido como no máximo %2 camadas: um volume suporta no máximo o peso de %3 iguais a ele, %4.</translation>
    </message>
    <message>
        <source>This column is read as you chose, but its heading seems to say the opposite: %1.</source>
        <translation>Esta coluna é lida como você escolheu, mas o cabeçalho parece dizer o contrário: %1.</translation>
    </message>
    <message>
        <source>This looks like a handling rule, but is not understood, and has no effect.</source>
        <translation>Isto parece uma regra de manuseio, mas não foi entendido e não tem efeito.</translation>
    </message>
    <message>
        <source>These look like sizes, but may be part numbers. The list has no other sizes.</source>
        <translation>Isto parece medidas, mas podem ser códigos de peça. A lista não tem outras medidas.</translation>
    </message>
    <message>
        <source>No column was found for: %1. A cargo list needs sizes: a length, a width and a height, in three columns or in one as 40x30x20.</source>
        <translation>Nenhuma coluna foi encontrada para: %1. Uma lista de carga precisa de medidas: comprimento, largura e altura, em três colunas ou em uma, como 40x30x20.</translation>
    </message>
    <message>
        <source>The weights name no unit. As the sizes are in inches or feet, they are read as pounds (lb).</source>
        <translation>Os pesos não indicam unidade. Como as medidas estão em polegadas ou pés, eles são lidos como libras (lb).</translation>
    </message>
    <message>
        <source>Each row of this package has the same weight, which is counted once.</source>
        <translation>Todas as linhas deste volume têm o mesmo peso, que é contado uma só vez.</translation>
    </message>
    <message>
        <source>The weights in the rows of this package are added up.</source>
        <translation>Os pesos das linhas deste volume são somados.</translation>
    </message>
    <message>
        <source>One weight is merged over several rows, and is shared among their pieces by volume.</source>
        <translation>Um peso está mesclado em várias linhas, e é dividido entre os seus volumes pela cubagem.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Front axle</source>
        <translation>Eixo dianteiro</translation>
    </message>
    <message>
        <source>Rear axles</source>
        <translation>Eixos traseiros</translation>
    </message>
    <message>
        <source>Steering axle</source>
        <translation>Eixo direcional</translation>
    </message>
    <message>
        <source>Drive axle</source>
        <translation>Eixo de tração</translation>
    </message>
    <message>
        <source>This file has a setting that this Estiva does not know: %1. If a newer Estiva saved it, please update to open it.</source>
        <translation>Este arquivo tem uma opção que este Estiva não conhece: %1. Se foi salvo por um Estiva mais novo, atualize para abri-lo.</translation>
    </message>
    <message>
        <source>This handling rule is applied to rows of cargo: %L1.</source>
        <translation>Linhas de carga a que esta regra de manuseio se aplica: %L1.</translation>
    </message>
    <message>
        <source>This line has several sizes. Give each a line of its own.</source>
        <translation>Esta linha tem várias medidas. Escreva cada uma em uma linha própria.</translation>
    </message>
    <message>
        <source>This line has a count or a weight but no three sizes, and is not read.</source>
        <translation>Esta linha tem uma quantidade ou um peso, mas não três medidas, e não é lida.</translation>
    </message>
    <message>
        <source>The line does not say whether %1 is for each piece or for all. It is read as each.</source>
        <translation>A linha não diz se %1 é de cada volume ou de todos. É lido como de cada um.</translation>
    </message>
    <message>
        <source>Running text has a limit of %L1 lines. Give a longer list as a table.</source>
        <translation>O texto corrido tem um limite de %L1 linhas. Forneça uma lista maior como tabela.</translation>
    </message>
    <message>
        <source>The workbook has a password. Open it in Excel or LibreOffice and save it as .xlsx, without a password, or as CSV.</source>
        <translation>A pasta de trabalho tem senha. Abra-a no Excel ou no LibreOffice e salve-a como .xlsx, sem senha, ou como CSV.</translation>
    </message>
    <message>
        <source>Give the row&apos;s number, or 0 for a list without a heading.</source>
        <translation>Informe o número da linha, ou 0 para uma lista sem cabeçalho.</translation>
    </message>
    <message>
        <source>Give the rows&apos; numbers, as in 7,9-12.</source>
        <translation>Informe os números das linhas, como em 7,9-12.</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1 não é nenhum destes: %2.</translation>
    </message>
    <message>
        <source>%1 is not a percentage.</source>
        <translation>%1 não é uma porcentagem.</translation>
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
        <source>The steering axle must be ahead of the kingpin and the drive axle, and the drive axle ahead of the rear axles.</source>
        <translation>O eixo direcional deve ficar à frente do pino-rei e do eixo de tração, e o de tração à frente dos eixos traseiros.</translation>
    </message>
    <message>
        <source>An axle of the tractor is over its limit with no trailer.</source>
        <translation>Um eixo do cavalo mecânico passa do limite mesmo sem carreta.</translation>
    </message>
    <message>
        <source>%1 must not be over 100%.</source>
        <translation>%1 não pode passar de 100%.</translation>
    </message>
    <message>
        <source>Every sheet is hidden. The first is %1.</source>
        <translation>Todas as planilhas estão ocultas. A primeira é %1.</translation>
    </message>
    <message>
        <source>A temporary copy of the workbook could not be written: %1</source>
        <translation>Não foi possível gravar uma cópia temporária da pasta de trabalho: %1</translation>
    </message>
    <message>
        <source>“%1” is no value for %2.</source>
        <translation>“%1” não é um valor para %2.</translation>
    </message>
    <message>
        <source>This is a fault in Estiva, not in your input: %1</source>
        <translation>A falha é do Estiva, não dos seus dados: %1</translation>
    </message>
    <message>
        <source>The weight names no unit, and the sizes are in inches or feet. Add lb or kg to the heading.</source>
        <translation>O peso não indica a unidade, e as dimensões estão em polegadas ou pés. Acrescente lb ou kg ao cabeçalho.</translation>
    </message>
    <message>
        <source>This weight is not read. Call it max_weight if it is a limit, or tare if it is the weight when empty.</source>
        <translation>Este peso não é lido. Chame-o de max_weight se for um limite, ou de tare se for o peso sem carga.</translation>
    </message>
    <message>
        <source>This column is not read.</source>
        <translation>Esta coluna não é lida.</translation>
    </message>
    <message>
        <source>This file holds no equipment.</source>
        <translation>Este arquivo não contém equipamento.</translation>
    </message>
    <message>
        <source>Order (each is packed on its own)</source>
        <translation>Pedido (cada um é estivado em separado)</translation>
    </message>
    <message>
        <source>A row that names no order is taken to belong to the order above it.</source>
        <translation>Uma linha sem pedido é considerada parte do pedido acima dela.</translation>
    </message>
    <message>
        <source>Not packed yet.</source>
        <translation>Ainda não estivado.</translation>
    </message>
    <message>
        <source>Left out: %1 × %2. %3</source>
        <translation>Não carregado: %1 × %2. %3</translation>
    </message>
    <message>
        <source>The plan has pallets, and no pallet is given.</source>
        <translation>O plano tem paletes, mas nenhum palete foi indicado.</translation>
    </message>
    <message>
        <source>Pallet %1 is in another place in row %2.</source>
        <translation>O palete %1 está em outro lugar na linha %2.</translation>
    </message>
    <message>
        <source>Bins, steps and pallets count from 1.</source>
        <translation>Unidades, passos e paletes são contados a partir de 1.</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Peso bruto</translation>
    </message>
    <message>
        <source>Outer size of the load</source>
        <translation>Dimensões externas da carga</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Pallet</source>
        <translation>Palete</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Peso taxado</translation>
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
        <translation>Todos os pedidos</translation>
    </message>
    <message>
        <source>The list has more than the limit of %L1 rows. A file of many orders may have %L2.</source>
        <translation>A lista passa do limite de %L1 linhas. Um arquivo de vários pedidos pode ter %L2.</translation>
    </message>
    <message>
        <source>The pallet: %1</source>
        <translation>O palete: %1</translation>
    </message>
    <message>
        <source>by air</source>
        <translation>por via aérea</translation>
    </message>
    <message>
        <source>by courier</source>
        <translation>por courier</translation>
    </message>
    <message>
        <source>by road</source>
        <translation>por rodovia</translation>
    </message>
    <message>
        <source>by sea</source>
        <translation>por mar</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletes</translation>
    </message>
    <message>
        <source>Linear feet</source>
        <translation>Pés lineares</translation>
    </message>
    <message>
        <source>Loading metres</source>
        <translation>Metros lineares</translation>
    </message>
    <message>
        <source>Chargeable %1</source>
        <translation>Taxado %1</translation>
    </message>
    <message>
        <source>The plan uses too many pallets: %1, and there are %2.</source>
        <translation>O plano usa paletes demais: %1, e há %2.</translation>
    </message>
    <message>
        <source>%1 is on a pallet that is not the one given.</source>
        <translation>%1 está em um palete diferente do indicado.</translation>
    </message>
    <message>
        <source>%1 reaches outside its pallet&apos;s load space.</source>
        <translation>%1 ultrapassa o espaço de carga do seu palete.</translation>
    </message>
    <message>
        <source>%1 carries %2, over its payload of %3.</source>
        <translation>%1 leva %2, acima da carga útil de %3.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is for another stop.</source>
        <translation>%1 divide o palete com %2, que é de outra parada.</translation>
    </message>
    <message>
        <source>%1 has no level top, but %2 rests on it.</source>
        <translation>%1 não tem o topo nivelado, mas %2 se apoia nele.</translation>
    </message>
    <message>
        <source>Pallet %1</source>
        <translation>Palete %1</translation>
    </message>
    <message>
        <source>Most tiers, and no more weight</source>
        <translation>Máx. de camadas, sem peso extra</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>%1 is read as at most %2 tiers. The piece has no weight, so it carries only its own kind.</source>
        <translation>%1 é lido como no máximo %2 camadas. O volume não tem peso, então só suporta outros do mesmo tipo.</translation>
    </message>
    <message>
        <source>The diameter %1 is not the length and the width, so the piece is read as a box.</source>
        <translation>O diâmetro %1 não coincide com o comprimento e a largura, então o volume é lido como caixa.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>No plan can use fewer than</source>
        <translation>Nenhum plano pode usar menos de</translation>
    </message>
    <message>
        <source>%1 is not an obstacle: write X:Y:Z:LxWxH, as in 1000:0:0:900x250x300.</source>
        <translation>%1 não é um obstáculo: escreva X:Y:Z:LxWxH, como em 1000:0:0:900x250x300.</translation>
    </message>
    <message>
        <source>%1 does not name two classes.</source>
        <translation>%1 não indica duas classes.</translation>
    </message>
    <message>
        <source>%1 is not a limit: give a number of pieces, or a weight with its unit, as in 500 kg.</source>
        <translation>%1 não é um limite: informe um número de volumes, ou um peso com a unidade, como em 500 kg.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carton(s)</source>
        <translation>
            <numerusform>%Ln caixa</numerusform>
            <numerusform>%Ln caixas</numerusform>
        </translation>
    </message>
    <message>
        <source>Carton %1</source>
        <translation>Caixa %1</translation>
    </message>
    <message>
        <source>Cartons</source>
        <translation>Caixas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln pallet(s)</source>
        <translation>
            <numerusform>%Ln palete</numerusform>
            <numerusform>%Ln paletes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln container(s)</source>
        <translation>
            <numerusform>%Ln contêiner</numerusform>
            <numerusform>%Ln contêineres</numerusform>
        </translation>
    </message>
    <message>
        <source>Container %1</source>
        <translation>Contêiner %1</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Contêineres</translation>
    </message>
    <message numerus="yes">
        <source>%Ln trailer(s)</source>
        <translation>
            <numerusform>%Ln carreta</numerusform>
            <numerusform>%Ln carretas</numerusform>
        </translation>
    </message>
    <message>
        <source>Trailer %1</source>
        <translation>Carreta %1</translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation>Carretas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln truck(s)</source>
        <translation>
            <numerusform>%Ln caminhão</numerusform>
            <numerusform>%Ln caminhões</numerusform>
        </translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation>Caminhão %1</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>Caminhões</translation>
    </message>
    <message>
        <source>Fewest trucks possible</source>
        <translation>Mínimo possível de caminhões</translation>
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
        <translation>Mínimo possível de cargas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s)</source>
        <translation>
            <numerusform>%Ln unidade</numerusform>
            <numerusform>%Ln unidades</numerusform>
        </translation>
    </message>
    <message>
        <source>Bin %1</source>
        <translation>Unidade %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Tambor</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caixa</translation>
    </message>
    <message>
        <source>Only its own kind</source>
        <translation>Só o mesmo tipo</translation>
    </message>
    <message>
        <source>Any cargo</source>
        <translation>Qualquer carga</translation>
    </message>
    <message>
        <source>Only its own kind on top</source>
        <translation>Só o mesmo tipo em cima</translation>
    </message>
    <message>
        <source>At most %L1 high</source>
        <translation>Pilha de até %L1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>%1 never travels with %2.</source>
        <translation>%1 nunca viaja com %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: at most %2 in one load.</source>
        <translation>%1: no máximo %2 por carga.</translation>
    </message>
    <message>
        <source>The group %1 (%2) is not kept together: it is spread over loads %3.</source>
        <translation>O grupo %1 (%2) não ficou junto: está dividido entre as cargas %3.</translation>
    </message>
    <message>
        <source>Groups are to stay together, but no row of the list has a group.</source>
        <translation>Os grupos devem ficar juntos, mas nenhuma linha da lista tem grupo.</translation>
    </message>
    <message>
        <source>A rule names the class %1, but no row of the list has it.</source>
        <translation>Uma regra cita a classe %1, mas nenhuma linha da lista a tem.</translation>
    </message>
    <message>
        <source>There is no equipment to pack into.</source>
        <translation>Não há equipamento onde estivar.</translation>
    </message>
    <message>
        <source>None of the equipment takes it: it is too large for the space or the door, or too heavy.</source>
        <translation>Nenhum equipamento o comporta: é grande demais para o espaço ou a porta, ou pesado demais.</translation>
    </message>
    <message>
        <source>A drum stands upright, so its length and its width must both be its diameter.</source>
        <translation>Um tambor fica em pé, então o comprimento e a largura devem ser iguais ao diâmetro.</translation>
    </message>
    <message>
        <source>An obstacle must lie inside the cargo space, and a pallet can have none.</source>
        <translation>Um obstáculo deve ficar dentro do espaço de carga, e um palete não pode ter nenhum.</translation>
    </message>
    <message>
        <source>A class cannot be kept apart from itself.</source>
        <translation>Uma classe não pode ser separada de si mesma.</translation>
    </message>
    <message>
        <source>There are more than the limit of %L1 obstacles.</source>
        <translation>O número de obstáculos excede o limite de %L1.</translation>
    </message>
    <message>
        <source>Equipment %1</source>
        <translation>Equipamento %1</translation>
    </message>
    <message>
        <source>Too large for the equipment</source>
        <translation>Grande demais para o equipamento</translation>
    </message>
    <message>
        <source>No room left</source>
        <translation>Não sobrou espaço</translation>
    </message>
    <message>
        <source>An obstacle is in its way</source>
        <translation>Há um obstáculo no caminho</translation>
    </message>
    <message>
        <source>Over the limit of its class</source>
        <translation>Acima do limite da sua classe</translation>
    </message>
    <message>
        <source>No room with its group</source>
        <translation>Sem espaço junto ao seu grupo</translation>
    </message>
    <message>
        <source>No room left: the pallets or the equipment that may be used are full.</source>
        <translation>Não sobrou espaço: os paletes ou os equipamentos que podem ser usados estão cheios.</translation>
    </message>
    <message>
        <source>No room left: all the equipment that may be used is full.</source>
        <translation>Não sobrou espaço: todos os equipamentos que podem ser usados estão cheios.</translation>
    </message>
    <message>
        <source>An obstacle is in its way: it is %1, and finds no place beside the obstacles, or no way past them.</source>
        <translation>Há um obstáculo no caminho: mede %1 e não cabe ao lado dos obstáculos, ou não passa por eles.</translation>
    </message>
    <message>
        <source>Over the limit of its class: one piece is already more than the limit for %1.</source>
        <translation>Acima do limite da sua classe: um só volume já excede o limite de %1.</translation>
    </message>
    <message>
        <source>No room with its group: %1 is kept together, and no place was found beside the rest of it.</source>
        <translation>Sem espaço junto ao seu grupo: %1 deve ficar junto, e não foi encontrado lugar ao lado do restante.</translation>
    </message>
    <message>
        <source>45 ft pallet-wide container</source>
        <translation>Contêiner pallet wide de 45 pés</translation>
    </message>
    <message>
        <source>20 ft reefer</source>
        <translation>Reefer de 20 pés</translation>
    </message>
    <message>
        <source>40 ft reefer</source>
        <translation>Reefer de 40 pés</translation>
    </message>
    <message>
        <source>7.45 m swap body</source>
        <translation>Caixa móvel de 7,45 m</translation>
    </message>
    <message>
        <source>Mega trailer</source>
        <translation>Carreta mega</translation>
    </message>
    <message>
        <source>48 ft trailer</source>
        <translation>Carreta de 48 pés</translation>
    </message>
    <message>
        <source>7.5 t truck</source>
        <translation>Caminhão de 7,5 t</translation>
    </message>
    <message>
        <source>26 ft box truck</source>
        <translation>Caminhão-baú de 26 pés</translation>
    </message>
    <message>
        <source>Panel van</source>
        <translation>Furgão</translation>
    </message>
    <message>
        <source>1200 × 1000 mm pallet</source>
        <translation>Palete de 1200 × 1000 mm</translation>
    </message>
    <message>
        <source>1100 × 1100 mm pallet</source>
        <translation>Palete de 1100 × 1100 mm</translation>
    </message>
    <message>
        <source>Roll cage</source>
        <translation>Gaiola com rodas</translation>
    </message>
    <message>
        <source>%1 is left out as too large or heavy, though it fits by itself.</source>
        <translation>%1 ficou de fora por tamanho ou peso excessivo, embora caiba sozinho.</translation>
    </message>
    <message>
        <source>The plan has too many loads: %1, and the limit is %2.</source>
        <translation>O plano tem cargas demais: %1, e o limite é %2.</translation>
    </message>
    <message>
        <source>The plan uses too many of %1: %2, and the limit is %3.</source>
        <translation>O plano usa %1 em excesso: %2, e o limite é %3.</translation>
    </message>
    <message>
        <source>Its equipment is not among those on offer.</source>
        <translation>Seu equipamento não está entre os oferecidos.</translation>
    </message>
    <message>
        <source>%1 reaches outside the load space.</source>
        <translation>%1 ultrapassa o espaço de carga.</translation>
    </message>
    <message>
        <source>%1 is kept from the open side by %2, which is for a later stop.</source>
        <translation>%1 tem o caminho até o lado aberto bloqueado por %2, que é de uma parada posterior.</translation>
    </message>
    <message>
        <source>%1 runs into an obstacle.</source>
        <translation>%1 colide com um obstáculo.</translation>
    </message>
    <message>
        <source>%1 rests on an obstacle that bears nothing.</source>
        <translation>%1 está apoiado em um obstáculo que não suporta carga.</translation>
    </message>
    <message>
        <source>%1 cannot be brought past the obstacles as it is turned.</source>
        <translation>%1 não passa pelos obstáculos nessa posição.</translation>
    </message>
    <message>
        <source>%1 carries only its own kind, but %2 rests on it.</source>
        <translation>%1 só suporta volumes do mesmo tipo, mas %2 está em cima.</translation>
    </message>
    <message>
        <source>%1 is stacked %2 high, and its limit is %3.</source>
        <translation>%1 está em uma pilha de %2, e seu limite é %3.</translation>
    </message>
    <message>
        <source>%1 must not travel with %2: the classes %3 and %4 are kept apart.</source>
        <translation>%1 não pode viajar com %2: as classes %3 e %4 devem ficar separadas.</translation>
    </message>
    <message>
        <source>%1 takes the class %2 over its limit: the load has %3, and may have %4.</source>
        <translation>%1 faz a classe %2 passar do limite: a carga tem %3, e o máximo é %4.</translation>
    </message>
    <message>
        <source>%1 is parted from its group %2, which is kept together: it is in %3 loads, and needs only %4.</source>
        <translation>%1 está separado do seu grupo %2, que deve ficar junto: o grupo está em %3 cargas e só precisa de %4.</translation>
    </message>
    <message>
        <source>%1 shares a pallet with %2, which is of another group or class.</source>
        <translation>%1 divide o palete com %2, que é de outro grupo ou classe.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded in this order: %2 is already between it and the open side.</source>
        <translation>Não é possível carregar %1 nesta ordem: %2 já bloqueia o caminho desde o lado aberto.</translation>
    </message>
    <message>
        <source>it would reach outside the load space</source>
        <translation>ultrapassaria o espaço de carga</translation>
    </message>
    <message>
        <source>the cargo would be over the payload</source>
        <translation>o peso passaria da carga útil</translation>
    </message>
    <message>
        <source>an obstacle is in the way</source>
        <translation>há um obstáculo no caminho</translation>
    </message>
    <message>
        <source>it would not get past the obstacles</source>
        <translation>não passaria pelos obstáculos</translation>
    </message>
    <message>
        <source>a piece that carries only its own kind would have another on top</source>
        <translation>um volume que só suporta o mesmo tipo ficaria com outro tipo em cima</translation>
    </message>
    <message>
        <source>its stack would have too many tiers</source>
        <translation>sua pilha teria camadas demais</translation>
    </message>
    <message>
        <source>its class is kept apart from one that is on board</source>
        <translation>sua classe deve ficar separada de outra que já está a bordo</translation>
    </message>
    <message>
        <source>its class would be over its limit</source>
        <translation>sua classe passaria do limite</translation>
    </message>
    <message>
        <source>%1, step %2: %3</source>
        <translation>%1, passo %2: %3</translation>
    </message>
    <message>
        <source>noun</source>
        <extracomment>Never shown. Begin it with a capital if nouns keep theirs within a sentence.</extracomment>
        <translation>substantivo</translation>
    </message>
</context>
<context>
    <name>estiva::JobRunner</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
</context>
<context>
    <name>estiva::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>e mais %Ln</numerusform>
            <numerusform>e mais %Ln</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::LoadPlanDialog</name>
    <message>
        <source>Load plan</source>
        <translation>Plano de carga</translation>
    </message>
    <message>
        <source>Pages of the load plan</source>
        <translation>Páginas do plano de carga</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>O tamanho das páginas</translation>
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
        <translation>Passos do carre&amp;gamento</translation>
    </message>
    <message>
        <source>Loading steps</source>
        <translation>Passos do carregamento</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>Ir para uma página</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>How much of a page shows</source>
        <translation>Quanto da página aparece</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Largura da página</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Página inteira</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>&amp;Papel:</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>Pági&amp;na:</translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation>&amp;Zoom:</translation>
    </message>
    <message>
        <source>Close without saving or printing</source>
        <translation>Fechar sem salvar nem imprimir</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Salvar PDF…</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Salvar PDF</translation>
    </message>
    <message>
        <source>Save these pages as a PDF file</source>
        <translation>Salvar estas páginas em um arquivo PDF</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Choose a printer and the pages to print</source>
        <translation>Escolher a impressora e as páginas a imprimir</translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation>Montando as páginas</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Montando as páginas…</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> de %L1</translation>
    </message>
    <message>
        <source>Follow each load with its walls or layers, a picture for each</source>
        <translation>Incluir após cada carga as suas paredes ou camadas, com uma imagem de cada</translation>
    </message>
</context>
<context>
    <name>estiva::MainWindow</name>
    <message>
        <source>Main toolbar</source>
        <translation>Barra de ferramentas principal</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Drop one file at a time. To join lists, use “Add items from a file” in the File menu.</source>
        <translation>Solte um arquivo por vez. Para juntar listas, use “Adicionar itens de um arquivo” no menu Arquivo.</translation>
    </message>
    <message>
        <source>Estiva closes when this is done.</source>
        <translation>O Estiva fechará quando isto terminar.</translation>
    </message>
</context>
<context>
    <name>estiva::ObstacleEditor</name>
    <message>
        <source>Picture of the equipment</source>
        <translation>Imagem do equipamento</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Obstáculos</translation>
    </message>
    <message>
        <source>From
front</source>
        <translation>Da
frente</translation>
    </message>
    <message>
        <source>From
left</source>
        <translation>Da
esquerda</translation>
    </message>
    <message>
        <source>From
floor</source>
        <translation>Do
piso</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Compr.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Bears
cargo</source>
        <translation>Suporta
carga</translation>
    </message>
    <message>
        <source>Add an obstacle</source>
        <translation>Adicionar obstáculo</translation>
    </message>
    <message>
        <source>Wheel arches</source>
        <translation>Caixas de roda</translation>
    </message>
    <message>
        <source>Refrigeration unit</source>
        <translation>Aparelho de refrigeração</translation>
    </message>
    <message>
        <source>Gooseneck step</source>
        <translation>Degrau do pescoço de ganso</translation>
    </message>
    <message>
        <source>Door header</source>
        <translation>Travessa superior da porta</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Outro</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
</context>
<context>
    <name>estiva::Opener</name>
    <message>
        <source>Checking the plan…</source>
        <translation>Verificando o plano…</translation>
    </message>
    <message>
        <source>The project was not opened</source>
        <translation>O projeto não foi aberto</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Recuperar trabalho não salvo</translation>
    </message>
    <message>
        <source>Estiva closed before “%1” was saved. There is a copy from %2.</source>
        <translation>O Estiva fechou antes de salvar “%1”. Há uma cópia de %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>Ask &amp;next time</source>
        <translation>&amp;Perguntar depois</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy some rows in a spreadsheet first.</source>
        <translation>Não há texto na área de transferência. Copie primeiro algumas linhas de uma planilha.</translation>
    </message>
    <message numerus="yes">
        <source>Add %Ln item(s)</source>
        <translation>
            <numerusform>Adicionar %Ln item</numerusform>
            <numerusform>Adicionar %Ln itens</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln item(s).</source>
        <translation>
            <numerusform>%Ln item adicionado.</numerusform>
            <numerusform>%Ln itens adicionados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(and %Ln more: see “Notes on the file” in the File menu)</source>
        <translation>
            <numerusform>(e mais %Ln: veja “Notas sobre o arquivo” no menu Arquivo)</numerusform>
            <numerusform>(e mais %Ln: veja “Notas sobre o arquivo” no menu Arquivo)</numerusform>
        </translation>
    </message>
    <message>
        <source>Add items</source>
        <translation>Adicionar itens</translation>
    </message>
    <message>
        <source>This file holds orders that are each packed on their own. Open it instead.</source>
        <translation>Este arquivo contém pedidos estivados em separado. Use Abrir.</translation>
    </message>
</context>
<context>
    <name>estiva::OrdersModel</name>
    <message>
        <source>Out of date</source>
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>Not packed</source>
        <translation>Não estivado</translation>
    </message>
    <message>
        <source>Pieces left out</source>
        <translation>Volumes não carregados</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Packed in</source>
        <translation>Estivado em</translation>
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
        <translation>Estivar &amp;todos os pedidos</translation>
    </message>
    <message>
        <source>Pack each order on its own, with this equipment and these rules</source>
        <translation>Estivar cada pedido em separado, com este equipamento e estas regras</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>All orders as Excel workbook…</source>
        <translation>Todos os pedidos como planilha do Excel…</translation>
    </message>
    <message>
        <source>A row for each order, as CSV…</source>
        <translation>Uma linha por pedido, em CSV…</translation>
    </message>
    <message>
        <source>All orders&apos; plans as CSV…</source>
        <translation>Os planos de todos os pedidos em CSV…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Packing all orders</source>
        <translation>Estivando todos os pedidos</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Nenhum plano foi gerado</translation>
    </message>
    <message>
        <source>Packing all orders was stopped by this change.</source>
        <translation>Esta alteração interrompeu a estiva de todos os pedidos.</translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation>Pedidos: %L1</translation>
    </message>
    <message>
        <source>Without a plan: %L1</source>
        <translation>Sem plano: %L1</translation>
    </message>
    <message>
        <source>Export all orders</source>
        <translation>Exportar todos os pedidos</translation>
    </message>
    <message>
        <source>Some orders have no plan, or one that is out of date. Pack all orders first.</source>
        <translation>Há pedidos sem plano ou com plano desatualizado. Estive todos os pedidos primeiro.</translation>
    </message>
    <message>
        <source>summary</source>
        <translation>resumo</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Planilhas do Excel (*.xlsx)</translation>
    </message>
</context>
<context>
    <name>estiva::Overview</name>
    <message>
        <source>&amp;All loads</source>
        <translation>Todas &amp;as cargas</translation>
    </message>
    <message>
        <source>Show all loads side by side; click a box to go to its load</source>
        <translation>Mostrar todas as cargas lado a lado; clique em uma caixa para ir à carga dela</translation>
    </message>
    <message>
        <source>Laying out all loads</source>
        <translation>Dispondo todas as cargas</translation>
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
        <translation>menor perda</translation>
    </message>
    <message>
        <source>by layers</source>
        <translation>por camadas</translation>
    </message>
    <message>
        <source>by shelves</source>
        <translation>por prateleiras</translation>
    </message>
    <message>
        <source>annealing</source>
        <translation>recozimento</translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation>&amp;Estivar</translation>
    </message>
    <message>
        <source>Make a plan, or stop and keep the best so far</source>
        <translation>Montar um plano, ou parar e ficar com o melhor até agora</translation>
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
        <translation>Mel&amp;horar mais</translation>
    </message>
    <message>
        <source>Search on from this plan; the result is never worse</source>
        <translation>Continuar a busca a partir deste plano; o resultado nunca piora</translation>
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
        <translation>O método Melhor gera os planos mais compactos. Os outros são métodos clássicos, para estudo.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esforço</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Estivagem</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>Nenhum plano foi gerado</translation>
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
        <translation>A fundo, %L1 s</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) (is|are) left out: see Problems.</source>
        <translation>
            <numerusform>%Ln volume ficou de fora: veja Problemas.</numerusform>
            <numerusform>%Ln volumes ficaram de fora: veja Problemas.</numerusform>
        </translation>
    </message>
    <message>
        <source>How long to search. It ends early once the plan stops getting better.</source>
        <translation>Por quanto tempo buscar. Termina antes se o plano parar de melhorar.</translation>
    </message>
    <message>
        <source>Pack for</source>
        <translation>Estivar para</translation>
    </message>
    <message>
        <source>The plan on show was made before this choice. Pack again to follow it.</source>
        <translation>O plano exibido foi feito antes desta escolha. Estive de novo para segui-la.</translation>
    </message>
    <message>
        <source>%L1 rounds</source>
        <translation>%L1 rodadas</translation>
    </message>
    <message>
        <source>Packed: %1, %2 full.</source>
        <translation>Estivado: %1, %2 de ocupação.</translation>
    </message>
</context>
<context>
    <name>estiva::Packer</name>
    <message>
        <source>Pack</source>
        <translation>Estivar</translation>
    </message>
</context>
<context>
    <name>estiva::PageView</name>
    <message>
        <source>Drawing the page…</source>
        <translation>Desenhando a página…</translation>
    </message>
</context>
<context>
    <name>estiva::PalletView</name>
    <message>
        <source>One pa&amp;llet</source>
        <translation>Um pa&amp;lete</translation>
    </message>
    <message>
        <source>Show the selected piece&apos;s pallet by itself</source>
        <translation>Mostrar só o palete do volume selecionado</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Previous pallet</source>
        <translation>Palete anterior</translation>
    </message>
    <message>
        <source>Next pallet</source>
        <translation>Próximo palete</translation>
    </message>
    <message>
        <source>Back to the load</source>
        <translation>Voltar à carga</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Volumes: %L1</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 de altura</translation>
    </message>
    <message>
        <source>%1 gross</source>
        <translation>%1 de peso bruto</translation>
    </message>
</context>
<context>
    <name>estiva::Panels</name>
    <message>
        <source>Equipment and rules</source>
        <translation>Equipamento e regras</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Item rules</source>
        <translation>Regras do item</translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation>Regras da carga</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>&amp;Go to the first problem</source>
        <translation>&amp;Ir ao primeiro problema</translation>
    </message>
    <message>
        <source>F4</source>
        <translation>F4</translation>
    </message>
    <message>
        <source>There is nothing to pack yet. Add some cargo first.</source>
        <translation>Ainda não há o que estivar. Adicione alguma carga primeiro.</translation>
    </message>
    <message>
        <source>Correct this before packing. %1</source>
        <translation>Corrija isto antes de estivar. %1</translation>
    </message>
</context>
<context>
    <name>estiva::PatternDialog</name>
    <message>
        <source>Pallet pa&amp;tterns…</source>
        <translation>Padrões de pale&amp;tização…</translation>
    </message>
    <message>
        <source>Compare the best ways to stack one item on the pallet</source>
        <translation>Comparar as melhores formas de empilhar um item no palete</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>The item to fill the pallet with.</source>
        <translation>O item com que encher o palete.</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Padrões</translation>
    </message>
    <message>
        <source>Pallet patterns</source>
        <translation>Padrões de paletização</translation>
    </message>
    <message>
        <source>&amp;Pack with this pattern</source>
        <translation>&amp;Estivar com este padrão</translation>
    </message>
    <message>
        <source>Looking for patterns…</source>
        <translation>Procurando padrões…</translation>
    </message>
    <message>
        <source>This item does not fit the pallet.</source>
        <translation>Este item não cabe no palete.</translation>
    </message>
    <message>
        <source>Height and weight include the pallet.</source>
        <translation>A altura e o peso incluem o palete.</translation>
    </message>
    <message>
        <source>Pieces: %L1</source>
        <translation>Volumes: %L1</translation>
    </message>
    <message>
        <source>%L1 a layer · layers: %L2</source>
        <translation>%L1 por camada · camadas: %L2</translation>
    </message>
    <message>
        <source>%1 interlocked</source>
        <translation>%1 de amarração</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>Em colunas</translation>
    </message>
    <message>
        <source>Pack with a pattern</source>
        <translation>Estivar com um padrão</translation>
    </message>
</context>
<context>
    <name>estiva::PictureDialog</name>
    <message>
        <source>Export picture</source>
        <translation>Exportar imagem</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>The picture, reduced</source>
        <translation>A imagem, reduzida</translation>
    </message>
    <message>
        <source>Drawing the picture…</source>
        <translation>Desenhando a imagem…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>O que a imagem mostra</translation>
    </message>
    <message>
        <source>The view as it is</source>
        <translation>A vista atual</translation>
    </message>
    <message>
        <source>A loading step</source>
        <translation>Um passo do carregamento</translation>
    </message>
    <message>
        <source> of %L1</source>
        <translation> de %L1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>A wall or layer, numbered as in the load plan</source>
        <translation>Uma parede ou camada, numerada como no plano de carga</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>The corner</source>
        <translation>Do canto</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>De cima</translation>
    </message>
    <message>
        <source>The side</source>
        <translation>Lateral</translation>
    </message>
    <message>
        <source>The door</source>
        <translation>Da porta</translation>
    </message>
    <message>
        <source>&amp;Names on the boxes</source>
        <translation>&amp;Nomes nas caixas</translation>
    </message>
    <message>
        <source>Names on the boxes</source>
        <translation>Nomes nas caixas</translation>
    </message>
    <message>
        <source>Write each item&apos;s name on the faces that are large enough</source>
        <translation>Escrever o nome de cada item nas faces em que couber</translation>
    </message>
    <message>
        <source>&amp;Dimensions</source>
        <translation>&amp;Dimensões</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Dimensões</translation>
    </message>
    <message>
        <source>Sh&amp;ow:</source>
        <translation>&amp;Mostrar:</translation>
    </message>
    <message>
        <source>S&amp;tep:</source>
        <translation>&amp;Passo:</translation>
    </message>
    <message>
        <source>Seen f&amp;rom:</source>
        <translation>&amp;Vista:</translation>
    </message>
    <message>
        <source>In pixels; a larger picture is a sharper one</source>
        <translation>Em pixels; quanto maior a imagem, mais nítida</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>PNG opens anywhere; SVG stays sharp at any size and can be edited</source>
        <translation>O PNG abre em qualquer lugar; o SVG fica nítido em qualquer tamanho e pode ser editado</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largura:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Altura:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>Close without exporting</source>
        <translation>Fechar sem exportar</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Save the picture as a file</source>
        <translation>Salvar a imagem em um arquivo</translation>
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
        <translation>Copiar a imagem para a área de transferência</translation>
    </message>
    <message>
        <source>One load</source>
        <translation>Uma carga</translation>
    </message>
    <message>
        <source>All loads</source>
        <translation>Todas as cargas</translation>
    </message>
    <message>
        <source>Load number</source>
        <translation>Número da carga</translation>
    </message>
    <message>
        <source>Which of the plan&apos;s loads to show</source>
        <translation>Qual das cargas do plano mostrar</translation>
    </message>
    <message>
        <source>Where the load is seen from</source>
        <translation>De onde a carga é vista</translation>
    </message>
    <message>
        <source>Mark the equipment&apos;s length, width and height</source>
        <translation>Indicar o comprimento, a largura e a altura do equipamento</translation>
    </message>
    <message>
        <source>Num&amp;ber:</source>
        <translation>Núm&amp;ero:</translation>
    </message>
</context>
<context>
    <name>estiva::PinActions</name>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fixar</translation>
    </message>
    <message>
        <source>Keep the selection, and what it stands on, in place when the rest is repacked</source>
        <translation>Manter no lugar a seleção, e o que a sustenta, ao estivar o resto</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>S&amp;oltar tudo</translation>
    </message>
    <message>
        <source>Remove every pin</source>
        <translation>Soltar tudo o que está fixado</translation>
    </message>
    <message>
        <source>Unpin all</source>
        <translation>Soltar tudo</translation>
    </message>
    <message>
        <source>&amp;Repack the rest</source>
        <translation>Estivar o &amp;resto</translation>
    </message>
    <message>
        <source>Pack all that is not pinned again, around what is</source>
        <translation>Estivar de novo tudo o que não está fixado, em volta do que está</translation>
    </message>
    <message>
        <source>Repack the rest</source>
        <translation>Estivar o resto</translation>
    </message>
    <message>
        <source>&amp;Fit the difference</source>
        <translation>En&amp;caixar a diferença</translation>
    </message>
    <message>
        <source>Leave the plan as it is where it still holds, and pack only what is new or left out</source>
        <translation>Manter o que ainda vale do plano e estivar só o que é novo ou ficou de fora</translation>
    </message>
    <message>
        <source>Fit the difference</source>
        <translation>Encaixar a diferença</translation>
    </message>
    <message>
        <source>Finding what can stay</source>
        <translation>Verificando o que pode ficar</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Some boxes are pinned. Pack ignores pins.</source>
        <translation>Há caixas fixadas. O comando Estivar não as mantém no lugar.</translation>
    </message>
    <message>
        <source>Correct the marked cells of the list and the equipment first.</source>
        <translation>Corrija primeiro as células marcadas da lista e o equipamento.</translation>
    </message>
    <message>
        <source>P&amp;in load</source>
        <translation>F&amp;ixar carga</translation>
    </message>
    <message>
        <source>Keep this load just as it is when the rest is repacked</source>
        <translation>Manter esta carga como está ao estivar o resto</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>Fixar carga</translation>
    </message>
    <message>
        <source>Unpin load</source>
        <translation>Soltar carga</translation>
    </message>
</context>
<context>
    <name>estiva::PlanEditor</name>
    <message>
        <source>Allow edits that &amp;break rules</source>
        <translation>&amp;Permitir edições que violem regras</translation>
    </message>
    <message>
        <source>Make an edit even if it breaks a rule. The pieces stay red, and every export says so.</source>
        <translation>Fazer a edição mesmo que viole uma regra. Os volumes ficam em vermelho, e toda exportação traz o aviso.</translation>
    </message>
    <message>
        <source>The edit failed</source>
        <translation>A edição falhou</translation>
    </message>
    <message>
        <source>Checking the edit</source>
        <translation>Verificando a edição</translation>
    </message>
    <message>
        <source>Select a box first.</source>
        <translation>Selecione uma caixa primeiro.</translation>
    </message>
    <message>
        <source>The plan now breaks a rule: %1</source>
        <translation>Agora o plano viola uma regra: %1</translation>
    </message>
    <message>
        <source>Not done. %1</source>
        <translation>Não foi feito. %1</translation>
    </message>
    <message>
        <source>Go back to the finished plan first.</source>
        <translation>Volte primeiro ao plano pronto.</translation>
    </message>
</context>
<context>
    <name>estiva::PositionForm</name>
    <message>
        <source>Distance from the front wall</source>
        <translation>Distância da parede frontal</translation>
    </message>
    <message>
        <source>Distance from the side wall</source>
        <translation>Distância da parede lateral</translation>
    </message>
    <message>
        <source>Height above the floor</source>
        <translation>Altura em relação ao piso</translation>
    </message>
    <message>
        <source>%1. Type another and press Enter.</source>
        <translation>%1. Digite outra e pressione Enter.</translation>
    </message>
    <message>
        <source>Drag a box to move it. Ctrl+click selects several.</source>
        <translation>Arraste uma caixa para movê-la. Ctrl+clique seleciona várias.</translation>
    </message>
    <message>
        <source>There is no finished plan to arrange yet.</source>
        <translation>Ainda não há plano pronto para arrumar.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)</source>
        <translation>
            <numerusform>%Ln volume</numerusform>
            <numerusform>%Ln volumes</numerusform>
        </translation>
    </message>
    <message>
        <source>That position is outside the load space.</source>
        <translation>Essa posição fica fora do espaço de carga.</translation>
    </message>
</context>
<context>
    <name>estiva::PreviewModel</name>
    <message>
        <source>Heading</source>
        <translation>Cabeçalho</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignorada</translation>
    </message>
    <message>
        <source>Needs correcting</source>
        <translation>Requer correção</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1 cada</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lida como</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>De fora</translation>
    </message>
    <message>
        <source>In the package of row %1</source>
        <translation>No volume da linha %1</translation>
    </message>
    <message>
        <source>At most %1 on top</source>
        <translation>No máximo %1 em cima</translation>
    </message>
</context>
<context>
    <name>estiva::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Click to go to the cause</source>
        <translation>Clique para ir à causa</translation>
    </message>
    <message>
        <source>None. Everything is loaded, and every rule is kept.</source>
        <translation>Nenhum. Tudo foi carregado e todas as regras foram cumpridas.</translation>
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
        <translation>O salvamento automático falhou. %1</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Estiva projects (*.estiva)</source>
        <translation>Projetos do Estiva (*.estiva)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save this work as a project?</source>
        <translation>Salvar este trabalho como um projeto?</translation>
    </message>
    <message>
        <source>Save the changes to “%1” as a project?</source>
        <translation>Salvar as alterações de “%1” como um projeto?</translation>
    </message>
</context>
<context>
    <name>estiva::ReadingControls</name>
    <message>
        <source>S&amp;heet</source>
        <translation>&amp;Aba</translation>
    </message>
    <message>
        <source>The sheet that holds the cargo list</source>
        <translation>A aba que contém a lista de carga</translation>
    </message>
    <message>
        <source>&amp;Problem</source>
        <translation>&amp;Problema</translation>
    </message>
    <message>
        <source>Which of the file&apos;s problems to open</source>
        <translation>Qual dos problemas do arquivo abrir</translation>
    </message>
    <message>
        <source>&amp;Sizes in</source>
        <translation>&amp;Medidas em</translation>
    </message>
    <message>
        <source>Overrules the headings; a unit inside a cell still counts</source>
        <translation>Prevalece sobre os cabeçalhos; a unidade escrita em uma célula continua valendo</translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation>P&amp;esos em</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>&amp;Decimais</translation>
    </message>
    <message>
        <source>Settles numbers such as 1.200</source>
        <translation>Define como ler números como 1.200</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>Codi&amp;ficação</translation>
    </message>
    <message>
        <source>Change this if the names look garbled</source>
        <translation>Altere se os nomes aparecerem com caracteres estranhos</translation>
    </message>
    <message>
        <source>As the list says</source>
        <translation>Como na lista</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>Quilogramas</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramas</translation>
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
        <translation>Onças</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Ponto (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Vírgula (1.234,5)</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Ocidental</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <translation>Ocidental (Mac)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>Ocidental (DOS)</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa Central</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinês simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chinês tradicional</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonês</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>de %L1</translation>
    </message>
    <message>
        <source>He&amp;ading row</source>
        <translation>Linha do ca&amp;beçalho</translation>
    </message>
    <message>
        <source>The row in which the heading starts</source>
        <translation>A linha em que o cabeçalho começa</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (oculta)</translation>
    </message>
    <message>
        <source>&amp;Sizes in (a guess)</source>
        <translation>&amp;Medidas em (um palpite)</translation>
    </message>
</context>
<context>
    <name>estiva::RulesPanel</name>
    <message>
        <source>The least gap between boxes that stand side by side.</source>
        <translation>A folga mínima entre caixas lado a lado.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desligado</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Apoio</translation>
    </message>
    <message>
        <source>How much of a raised box&apos;s base must rest on other boxes.</source>
        <translation>Quanto da base de uma caixa elevada deve ficar apoiado em outras caixas.</translation>
    </message>
    <message>
        <source>Support under a raised box</source>
        <translation>Apoio sob caixa elevada</translation>
    </message>
    <message>
        <source>At least this share of its base rests on others.</source>
        <translation>Parte mínima da base apoiada em outras.</translation>
    </message>
    <message>
        <source>Gap between boxes</source>
        <translation>Folga entre caixas</translation>
    </message>
    <message>
        <source>Room for hands, straps or bulging cartons.</source>
        <translation>Espaço para mãos, cintas ou caixas estufadas.</translation>
    </message>
    <message>
        <source>The highest priorities go in; the rest is listed.</source>
        <translation>Entram as maiores prioridades; o resto é listado.</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>Alterar apoio</translation>
    </message>
    <message>
        <source>Change the gap</source>
        <translation>Alterar folga</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Respeitar</translation>
    </message>
    <message>
        <source>Only warn</source>
        <translation>Só avisar</translation>
    </message>
    <message>
        <source>Axle limits</source>
        <translation>Limites dos eixos</translation>
    </message>
    <message>
        <source>Whether Best adds a vehicle before it overloads an axle. The other methods only warn.</source>
        <translation>Se o método Melhor acrescenta um veículo antes de sobrecarregar um eixo. Os outros métodos só avisam.</translation>
    </message>
    <message>
        <source>Keeping them may take a further vehicle.</source>
        <translation>Respeitá-los pode exigir mais um veículo.</translation>
    </message>
    <message>
        <source>Change axle limits</source>
        <translation>Alterar os limites dos eixos</translation>
    </message>
    <message>
        <source>Interlocked</source>
        <translation>Amarradas</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>Em colunas</translation>
    </message>
    <message>
        <source>Layers on a pallet</source>
        <translation>Camadas no palete</translation>
    </message>
    <message>
        <source>Whether each layer crosses the joints of the one below.</source>
        <translation>Se cada camada cruza as juntas da camada de baixo.</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>como de costume</translation>
    </message>
    <message>
        <source>Chargeable weight</source>
        <translation>Peso taxado</translation>
    </message>
    <message>
        <source>The mode of freight, which sets what a cubic metre is charged as.</source>
        <translation>O modal do frete, que define o peso cobrado por metro cúbico.</translation>
    </message>
    <message>
        <source>Interlocked layers hold together; columns carry more weight.</source>
        <translation>Camadas amarradas ficam mais firmes; colunas suportam mais peso.</translation>
    </message>
    <message>
        <source>Carriers charge light cargo by its volume.</source>
        <translation>As transportadoras cobram a carga leve pelo volume.</translation>
    </message>
    <message>
        <source>Change the layers</source>
        <translation>Alterar as camadas</translation>
    </message>
    <message>
        <source>Change the mode of freight</source>
        <translation>Alterar o modal do frete</translation>
    </message>
    <message>
        <source>Most loads</source>
        <translation>Máx. de cargas</translation>
    </message>
    <message>
        <source>The most containers, trailers, pallets or cartons that the plan may use.</source>
        <translation>O máximo de contêineres, carretas, paletes ou caixas que o plano pode usar.</translation>
    </message>
    <message>
        <source>At most this many loads</source>
        <translation>Número máximo de cargas</translation>
    </message>
    <message>
        <source>Change the most loads</source>
        <translation>Alterar o máximo de cargas</translation>
    </message>
</context>
<context>
    <name>estiva::Samples</name>
    <message>
        <source>Export order in a 40 ft container</source>
        <translation>Pedido de exportação em contêiner de 40 pés</translation>
    </message>
    <message>
        <source>Trailer with three stops</source>
        <translation>Carreta com três paradas</translation>
    </message>
    <message>
        <source>Mixed pallet</source>
        <translation>Palete misto</translation>
    </message>
    <message>
        <source>Parcel in the cheapest carton</source>
        <translation>Encomenda na caixa mais barata</translation>
    </message>
    <message>
        <source>Benchmark instance of 50 boxes</source>
        <translation>Instância de benchmark com 50 caixas</translation>
    </message>
    <message>
        <source>Small carton</source>
        <translation>Caixa pequena</translation>
    </message>
    <message>
        <source>Medium carton</source>
        <translation>Caixa média</translation>
    </message>
    <message>
        <source>Large carton</source>
        <translation>Caixa grande</translation>
    </message>
    <message>
        <source>Cases onto pallets, pallets into a trailer</source>
        <translation>Caixas em paletes, paletes na carreta</translation>
    </message>
    <message>
        <source>Batch of web orders</source>
        <translation>Lote de pedidos de loja virtual</translation>
    </message>
</context>
<context>
    <name>estiva::SceneView</name>
    <message>
        <source>3D view of the load</source>
        <translation>Vista 3D da carga</translation>
    </message>
    <message>
        <source>The arrow keys turn the view, Shift and the arrows move it, plus and minus zoom, and N and B select the next piece and the one before.</source>
        <translation>As setas giram a vista, Shift com as setas a desloca, mais e menos controlam o zoom, e N e B selecionam o volume seguinte e o anterior.</translation>
    </message>
    <message>
        <source>Starting the 3D view…</source>
        <translation>Iniciando a vista 3D…</translation>
    </message>
    <message>
        <source>3D acceleration is not available, so this view may be slower. Everything else works.</source>
        <translation>A aceleração 3D não está disponível, então esta vista pode ficar mais lenta. Todo o resto funciona.</translation>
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
        <translation>E se o HV escolhesse este?</translation>
    </message>
    <message>
        <source>Watch HV pack this list</source>
        <translation>Ver o HV estivar esta lista</translation>
    </message>
    <message>
        <source>HV&apos;s decisions</source>
        <translation>Decisões do HV</translation>
    </message>
    <message>
        <source>Loading order of the finished plan</source>
        <translation>Ordem de carga do plano pronto</translation>
    </message>
    <message>
        <source>What to play</source>
        <translation>O que reproduzir</translation>
    </message>
    <message>
        <source>After HV&apos;s decisions, the boxes are put in loading order and balanced, and a light load may move to a smaller bin. So the finished plan may look different.</source>
        <translation>Depois das decisões do HV, as caixas são postas em ordem de carregamento e equilibradas, e uma carga pequena pode passar para uma unidade menor. Por isso o plano pronto pode ficar diferente.</translation>
    </message>
    <message>
        <source>What happens at this step</source>
        <translation>O que acontece neste passo</translation>
    </message>
    <message>
        <source>Corner point</source>
        <translation>Ponto de canto</translation>
    </message>
    <message>
        <source>See what fits at one corner point. You can also click it in the view.</source>
        <translation>Veja o que cabe em um ponto de canto. Você também pode clicar nele na vista.</translation>
    </message>
    <message>
        <source>Candidates, the best first</source>
        <translation>Candidatos, do melhor ao pior</translation>
    </message>
    <message>
        <source>Item, size as placed, corner point and added waste. Select one to see it in the view.</source>
        <translation>Item, medidas na posição, ponto de canto e perda acrescentada. Selecione um para vê-lo na vista.</translation>
    </message>
    <message>
        <source>Loading order</source>
        <translation>Ordem de carregamento</translation>
    </message>
    <message>
        <source>Select a step to go there.</source>
        <translation>Selecione um passo para ir até ele.</translation>
    </message>
    <message>
        <source>Select another candidate; HV takes it and packs the rest, for you to compare.</source>
        <translation>Selecione outro candidato; o HV o usa e estiva o resto, para você comparar.</translation>
    </message>
    <message>
        <source>A next box may go here.</source>
        <translation>A próxima caixa pode ir aqui.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>This step&apos;s box made it.</source>
        <translation>Criado pela caixa deste passo.</translation>
    </message>
    <message>
        <source>Just used</source>
        <translation>Recém-usado</translation>
    </message>
    <message>
        <source>This step&apos;s box went here.</source>
        <translation>A caixa deste passo veio para cá.</translation>
    </message>
    <message>
        <source>Nothing fits</source>
        <translation>Nada cabe</translation>
    </message>
    <message>
        <source>No unpacked item may go here.</source>
        <translation>Nenhum item restante pode ir aqui.</translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <translation>Calculando os passos…</translation>
    </message>
    <message>
        <source>Candidates for the first step</source>
        <translation>Candidatos ao primeiro passo</translation>
    </message>
    <message>
        <source>Candidates of this step</source>
        <translation>Candidatos deste passo</translation>
    </message>
    <message>
        <source>This step, at %1</source>
        <translation>Este passo, em %1</translation>
    </message>
    <message>
        <source>Next, at %1</source>
        <translation>O próximo, em %1</translation>
    </message>
</context>
<context>
    <name>estiva::StopNames</name>
    <message>
        <source>Customer or town</source>
        <translation>Cliente ou cidade</translation>
    </message>
    <message>
        <source>The lowest number is unloaded first.</source>
        <translation>O menor número é descarregado primeiro.</translation>
    </message>
    <message>
        <source>Name the &amp;stops…</source>
        <translation>Nomear as &amp;paradas…</translation>
    </message>
    <message>
        <source>Give each stop a name, for the view and the printed plan</source>
        <translation>Dar um nome a cada parada, para a vista e o plano impresso</translation>
    </message>
    <message>
        <source>Name the stops</source>
        <translation>Nomear as paradas</translation>
    </message>
</context>
<context>
    <name>estiva::SummaryPanel</name>
    <message>
        <source>Proved: no plan loads more or costs less.</source>
        <translation>Comprovado: nenhum plano carrega mais nem custa menos.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Pieces loaded</source>
        <translation>Vol. carregados</translation>
    </message>
    <message>
        <source>Out of date: the list has changed.</source>
        <translation>Desatualizado: a lista mudou.</translation>
    </message>
    <message>
        <source>Still packing…</source>
        <translation>Ainda estivando…</translation>
    </message>
    <message>
        <source>Edited by hand.</source>
        <translation>Editado à mão.</translation>
    </message>
    <message>
        <source>Method: %1, stopped after %2 s.</source>
        <translation>Método: %1, interrompido após %2 s.</translation>
    </message>
    <message>
        <source>Method: %1, %2 s.</source>
        <translation>Método: %1, %2 s.</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Ainda sem plano</translation>
    </message>
    <message>
        <source>List the cargo, choose the equipment and press Pack.</source>
        <translation>Liste a carga, escolha o equipamento e clique em Estivar.</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Cubagem</translation>
    </message>
    <message>
        <source>Lower bound: %L1.</source>
        <translation>Limite inferior: %L1.</translation>
    </message>
    <message>
        <source>No plan can use fewer than %L1.</source>
        <translation>Nenhum plano pode usar menos de %L1.</translation>
    </message>
</context>
<context>
    <name>estiva::TableExports</name>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Planilhas do Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Plan as E&amp;xcel workbook…</source>
        <translation>Plano em E&amp;xcel…</translation>
    </message>
    <message>
        <source>Plan as &amp;CSV…</source>
        <translation>Plano em &amp;CSV…</translation>
    </message>
    <message>
        <source>A row for each piece, in loading order</source>
        <translation>Uma linha para cada volume, na ordem de carregamento</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Plan as &amp;JSON…</source>
        <translation>Plano em &amp;JSON…</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Arquivos JSON (*.json)</translation>
    </message>
    <message>
        <source>Cargo list as Excel &amp;workbook…</source>
        <translation>Lista de carga em &amp;Excel…</translation>
    </message>
    <message>
        <source>The list as it is now</source>
        <translation>A lista como está agora</translation>
    </message>
    <message>
        <source>Cargo &amp;list as CSV…</source>
        <translation>&amp;Lista de carga em CSV…</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exportar o plano</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>Export the cargo list</source>
        <translation>Exportar a lista de carga</translation>
    </message>
    <message>
        <source>list</source>
        <translation>lista</translation>
    </message>
    <message>
        <source>Some cells hold invalid values. Correct the marked cells first, or save a project, which keeps them.</source>
        <translation>Algumas células contêm valores inválidos. Corrija primeiro as células marcadas ou salve um projeto, que as mantém.</translation>
    </message>
    <message>
        <source>Po&amp;unds in CSV and JSON</source>
        <translation>&amp;Libras em CSV e JSON</translation>
    </message>
    <message>
        <source>Otherwise these have kilograms, which other programs expect</source>
        <translation>Caso contrário, eles usam quilogramas, que os outros programas esperam</translation>
    </message>
    <message>
        <source>Sheets for the summary, each piece&apos;s place and what is left out</source>
        <translation>Abas com o resumo, a posição de cada volume e o que ficou de fora</translation>
    </message>
    <message>
        <source>The summary and each piece&apos;s place, for other programs</source>
        <translation>O resumo e a posição de cada volume, para outros programas</translation>
    </message>
</context>
<context>
    <name>estiva::TimelineBar</name>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Drag to go through the steps. The arrow keys take one step, and Space plays.</source>
        <translation>Arraste para percorrer os passos. As setas andam um passo, e Espaço reproduz.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Steps per second</source>
        <translation>Passos por segundo</translation>
    </message>
    <message>
        <source>%L1/s</source>
        <translation>%L1/s</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Caixas</translation>
    </message>
    <message>
        <source>The boxes of the earlier steps</source>
        <translation>As caixas dos passos anteriores</translation>
    </message>
    <message>
        <source>Chosen box</source>
        <translation>Escolhida</translation>
    </message>
    <message>
        <source>Outline the box of this step, and show the others pale</source>
        <translation>Contornar a caixa deste passo e esmaecer as outras</translation>
    </message>
    <message>
        <source>Corner points</source>
        <translation>Pontos de canto</translation>
    </message>
    <message>
        <source>Where a next box may go</source>
        <translation>Onde a próxima caixa pode ir</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envelope</translation>
    </message>
    <message>
        <source>In blue: the boxes, with all the space behind, beside and under them</source>
        <translation>Em azul: as caixas, com todo o espaço atrás, ao lado e embaixo delas</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>In red: the part of the envelope that no box fills</source>
        <translation>Em vermelho: a parte do envelope que nenhuma caixa ocupa</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Jump to the start of a bin</source>
        <translation>Ir ao início de uma unidade</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s)</source>
        <translation>
            <numerusform>%Ln passo</numerusform>
            <numerusform>%Ln passos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::TraceExporter</name>
    <message>
        <source>Exporting the steps…</source>
        <translation>Exportando os passos…</translation>
    </message>
    <message>
        <source>Export the steps</source>
        <translation>Exportar os passos</translation>
    </message>
    <message>
        <source>Export the steps: each picture gets its number after this name</source>
        <translation>Exportar os passos: cada imagem recebe seu número após este nome</translation>
    </message>
    <message>
        <source>PNG pictures (*.png);;SVG pictures (*.svg)</source>
        <translation>Imagens PNG (*.png);;Imagens SVG (*.svg)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it and the pictures that follow it?</source>
        <translation>%1 já existe. Substituir esta imagem e as seguintes?</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>passos</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln picture(s), starting with %1</source>
        <translation>
            <numerusform>%Ln imagem salva: %1</numerusform>
            <numerusform>%Ln imagens salvas, a partir de %1</numerusform>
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
        <translation>Área de espera dos volumes não carregados</translation>
    </message>
    <message>
        <source>Load one</source>
        <translation>Carregar um</translation>
    </message>
    <message>
        <source>Load all</source>
        <translation>Carregar todos</translation>
    </message>
    <message>
        <source>Drop boxes here to take them out of the plan.</source>
        <translation>Solte caixas aqui para tirá-las do plano.</translation>
    </message>
    <message>
        <source>Pieces that are not loaded. Drag one into the view, or press Enter to load it.</source>
        <translation>Volumes não carregados. Arraste um para a vista ou pressione Enter para carregá-lo.</translation>
    </message>
    <message>
        <source>Find one piece of the tray&apos;s chosen row a place in the load on show</source>
        <translation>Encontrar lugar na carga exibida para um volume da linha escolhida na área de espera</translation>
    </message>
    <message>
        <source>Load as many pieces of the tray&apos;s chosen row as fit in the load on show</source>
        <translation>Pôr na carga exibida todos os volumes que couberem da linha escolhida na área de espera</translation>
    </message>
</context>
<context>
    <name>estiva::UndoCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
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
        <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refazer: %1</translation>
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
        <translation>Olhar de cima da porta</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation>Vista de &amp;cima</translation>
    </message>
    <message>
        <source>Look from above</source>
        <translation>Olhar de cima</translation>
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
        <translation>Olhar de lado</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Door view</source>
        <translation>Vista da &amp;porta</translation>
    </message>
    <message>
        <source>Look in through the door</source>
        <translation>Olhar para dentro pela porta</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;Fit in the window</source>
        <translation>En&amp;quadrar na janela</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>C&amp;olorir por</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorir por</translation>
    </message>
    <message>
        <source>Corner &amp;points</source>
        <translation>Pontos de ca&amp;nto</translation>
    </message>
    <message>
        <source>Show the corner points, where a next box could go</source>
        <translation>Mostrar os pontos de canto, onde a próxima caixa poderia ir</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Centre of &amp;gravity</source>
        <translation>Centro de &amp;gravidade</translation>
    </message>
    <message>
        <source>Show the centre of gravity and the axle loads</source>
        <translation>Mostrar o centro de gravidade e o peso por eixo</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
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
        <translation>Ocultar os painéis para ampliar a vista</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Go to the ne&amp;xt area</source>
        <translation>Ir à pró&amp;xima área</translation>
    </message>
    <message>
        <source>Move the keyboard to the next part of the window</source>
        <translation>Levar o foco do teclado à próxima parte da janela</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Th&amp;eme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Como no &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>I&amp;dioma</translation>
    </message>
    <message>
        <source>The language changes when Estiva next starts.</source>
        <translation>O idioma mudará na próxima vez que o Estiva for aberto.</translation>
    </message>
    <message>
        <source>Securing ad&amp;vice</source>
        <translation>Recomendações de &amp;fixação</translation>
    </message>
    <message>
        <source>Show the pieces that could fall, the gaps to fill and the net behind the load</source>
        <translation>Mostrar os volumes que podem cair, os vãos a preencher e a rede atrás da carga</translation>
    </message>
    <message>
        <source>Show the whole load</source>
        <translation>Mostrar a carga inteira</translation>
    </message>
    <message>
        <source>P&amp;revious load</source>
        <translation>Carga ant&amp;erior</translation>
    </message>
    <message>
        <source>&amp;Next load</source>
        <translation>Carga &amp;seguinte</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (tradução automática)</translation>
    </message>
</context>
<context>
    <name>estiva::Viewport</name>
    <message>
        <source>Add a container, trailer or pallet under Equipment.</source>
        <translation>Adicione um contêiner, uma carreta ou um palete em Equipamento.</translation>
    </message>
</context>
<context>
    <name>estiva::VolumePlot</name>
    <message>
        <source>Envelope %1</source>
        <translation>Envelope %1</translation>
    </message>
    <message>
        <source>Packed %1</source>
        <translation>Carga %1</translation>
    </message>
    <message>
        <source>Waste %1</source>
        <translation>Perda %1</translation>
    </message>
    <message>
        <source>Plot of envelope, packed volume and waste</source>
        <translation>Gráfico de envelope, cubagem da carga e perda</translation>
    </message>
    <message>
        <source>Envelope, packed volume and waste at each step, as shares of the bin. Click to go to a step.</source>
        <translation>Envelope, cubagem da carga e perda a cada passo, em proporção da unidade. Clique para ir a um passo.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIf</name>
    <message>
        <source>HV is packing the rest…</source>
        <translation>O HV está estivando o resto…</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Simulação</translation>
    </message>
    <message>
        <source>At step %1, HV takes %2 at %3, and packs the rest by itself.</source>
        <translation>No passo %1, o HV põe %2 em %3 e estiva o resto sozinho.</translation>
    </message>
</context>
<context>
    <name>estiva::WhatIfDialog</name>
    <message>
        <source>The bins of both plans</source>
        <translation>As unidades dos dois planos</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Atual: %1</translation>
    </message>
    <message>
        <source>What if: %1</source>
        <translation>Simulação: %1</translation>
    </message>
    <message>
        <source>Bin %L1</source>
        <translation>Unidade %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bin(s), %1 full</source>
        <translation>
            <numerusform>%Ln unidade, %1 de ocupação</numerusform>
            <numerusform>%Ln unidades, %1 de ocupação</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s)
%1 full</source>
        <translation>
            <numerusform>%Ln volume
%1 de ocupação</numerusform>
            <numerusform>%Ln volumes
%1 de ocupação</numerusform>
        </translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Simulação</translation>
    </message>
    <message>
        <source>That takes as many bins.</source>
        <translation>Isso usa o mesmo número de unidades.</translation>
    </message>
    <message numerus="yes">
        <source>That saves %Ln bin(s).</source>
        <translation>
            <numerusform>Isso economiza %Ln unidade.</numerusform>
            <numerusform>Isso economiza %Ln unidades.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That takes %Ln more bin(s).</source>
        <translation>
            <numerusform>Isso usa %Ln unidade a mais.</numerusform>
            <numerusform>Isso usa %Ln unidades a mais.</numerusform>
        </translation>
    </message>
    <message>
        <source>The bins before bin %L1 stay as they are.</source>
        <translation>As unidades anteriores à %L1 ficam como estão.</translation>
    </message>
    <message>
        <source>&amp;Use this plan</source>
        <translation>&amp;Usar este plano</translation>
    </message>
    <message>
        <source>Replace the plan. Undo brings the old one back.</source>
        <translation>Substituir o plano. Desfazer traz o antigo de volta.</translation>
    </message>
    <message>
        <source>&amp;Keep the original</source>
        <translation>&amp;Manter o original</translation>
    </message>
    <message>
        <source>Change nothing.</source>
        <translation>Não alterar nada.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln left out</source>
        <translation>
            <numerusform>%1, %Ln de fora</numerusform>
            <numerusform>%1, %Ln de fora</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %Ln bin(s) (is|are) shown.</source>
        <translation>
            <numerusform>Só %Ln unidade é exibida.</numerusform>
            <numerusform>Só %Ln unidades são exibidas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>estiva::Workbench</name>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Pack first.</source>
        <translation>Ainda não há plano. Clique primeiro em Estivar.</translation>
    </message>
    <message>
        <source>The list has changed since this plan was made. The plan shows the list as it was.</source>
        <translation>A lista mudou desde que este plano foi feito. O plano mostra a lista como era antes.</translation>
    </message>
    <message>
        <source>Export this plan?</source>
        <translation>Exportar este plano?</translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation>&amp;Exportar mesmo assim</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Salvando %1…</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>O arquivo não foi salvo</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Arquivo salvo: %1</translation>
    </message>
    <message numerus="yes">
        <source>This plan breaks the rules in %Ln place(s)(:|, such as:)</source>
        <translation>
            <numerusform>Este plano viola as regras em %Ln ponto:</numerusform>
            <numerusform>Este plano viola as regras em %Ln pontos, por exemplo:</numerusform>
        </translation>
    </message>
    <message>
        <source>CSV for other programs (*.csv)</source>
        <translation>CSV para outros programas (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal points (*.csv)</source>
        <translation>CSV para Excel com ponto decimal (*.csv)</translation>
    </message>
    <message>
        <source>CSV for Excel with decimal commas (*.csv)</source>
        <translation>CSV para Excel com vírgula decimal (*.csv)</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans how boxes go into containers, trucks, pallets and cartons.</source>
        <translation>Planeja como acomodar volumes em contêineres, caminhões, paletes e caixas.</translation>
    </message>
    <message>
        <source>A cargo list, benchmark file or project to open.</source>
        <translation>Uma lista de carga, um arquivo de benchmark ou um projeto para abrir.</translation>
    </message>
</context>
</TS>
