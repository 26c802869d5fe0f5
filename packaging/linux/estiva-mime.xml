<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-estiva">
    <comment>Estiva load plan</comment>
    <comment xml:lang="pt_BR">Plano de carga do Estiva</comment>
    <comment xml:lang="es">Plan de carga de Estiva</comment>
    <comment xml:lang="de">Estiva-Ladeplan</comment>
    <sub-class-of type="application/json"/>
    <icon name="estiva"/>
    <glob pattern="*.estiva"/>
  </mime-type>
</mime-info>
