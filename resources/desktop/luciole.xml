<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-luciole">
    <comment>Luciole network</comment>
    <comment xml:lang="fr">Réseau Luciole</comment>
    <sub-class-of type="application/json"/>
    <icon name="luciole"/>
    <glob pattern="*.luciole"/>
  </mime-type>
</mime-info>
