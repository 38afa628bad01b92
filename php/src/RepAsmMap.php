<?php

declare(strict_types=1);

/** A result's Map. As a string it is its Name, as in RepASM 3. */
final class RepAsmMap extends stdClass
{
    /**
     * Makes the object again from what var_export wrote.
     *
     * @param array<string, mixed> $properties
     */
    public static function __set_state(array $properties): self
    {
        $map = new self();
        foreach ($properties as $name => $value) {
            $map->$name = $value;
        }
        return $map;
    }

    public function __toString(): string
    {
        return (string) ($this->Name ?? '');
    }
}
