<?xml version="1.0"?>
<ruleset name="Stormbridge">
    <description>The format of the PHP package. `phpcbf --standard=php/phpcs.xml` applies it.</description>
    <file>.</file>
    <arg name="extensions" value="php"/>
    <rule ref="PSR12"/>
    <!-- These classes have the extension's names, which are global. -->
    <rule ref="PSR1.Classes.ClassDeclaration.MissingNamespace">
        <exclude-pattern>src/(RepAsmMap|RepAsmPlayer|StormbridgeException).php</exclude-pattern>
    </rule>
    <!-- A script may have functions of its own. -->
    <rule ref="PSR1.Files.SideEffects">
        <exclude-pattern>/php/(tests|tools)/</exclude-pattern>
    </rule>
</ruleset>
