<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.estiva.Estiva</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>Estiva</name>
  <summary>Plan how boxes go into containers, trucks and pallets</summary>
  <summary xml:lang="pt_BR">Planeje como as caixas entram em contêineres, caminhões e paletes</summary>
  <developer_name>The Estiva maintainers</developer_name>
  <description>
    <p>
      Estiva turns a cargo list from a spreadsheet into a load that a crew can follow. It keeps to
      rules for stacking, support, doors, stops and payload, and warns of a load that is out of balance.
    </p>
    <ul>
      <li>See each container, truck or pallet in 3D, and move boxes by hand</li>
      <li>Print a load plan with a picture for each wall or layer</li>
      <li>Step through a packing heuristic's decisions, and compare methods</li>
    </ul>
  </description>
  <launchable type="desktop-id">estiva.desktop</launchable>
  <provides>
    <binary>estiva</binary>
    <binary>estiva-cli</binary>
    <mediatype>application/x-estiva</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
