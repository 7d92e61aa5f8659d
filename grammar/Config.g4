/* TLC's .cfg files. Tokens come from src/syntax/parse-config.ts, which also knows the plural of each keyword. */
grammar Config;

tokens { NAME, NUMBER, STRING }

config : section* EOF ;

section
    : 'CONSTANT' setting*
    | ('SPECIFICATION' | 'INIT' | 'NEXT' | 'SYMMETRY' | 'VIEW' | 'ALIAS' | 'CHECK_DEADLOCK' | '_PERIODIC') NAME
    | ('INVARIANT' | 'PROPERTY' | 'CONSTRAINT' | 'ACTION_CONSTRAINT' | 'POSTCONDITION' | '_POSSIBLE') NAME*
    ;

setting : NAME (argumentList? '=' scope? value | '<-' scope? NAME) ;

argumentList : '(' value (',' value)* ')' ;

scope : '[' NAME ']' ;

value : NAME | NUMBER | STRING | '{' (value (',' value)*)? '}' ;
