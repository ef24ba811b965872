# Common Spanish first names and places. Model-written.

Adrián, Alberto, Alejandro, Alfonso, Andrés, Antonio, Arturo, Álvaro, Ángel, Carlos,
Daniel, David, Diego, Dios, Eduardo, Emilio, Enrique, Ernesto, Federico, Felipe,
Fernando, Francisco, Gabriel, Gonzalo, Guillermo, Gustavo, Héctor, Hugo, Ignacio, Jaime,
Javier, Jesús, Joaquín, Jorge, José, Juan, Julio, Luis, Manuel, Marcos, Mario, Martín,
Mateo, Miguel, Nicolás, Óscar, Pablo, Paco, Pedro, Pepe, Rafael, Ramón, Raúl, Ricardo,
Roberto, Rodrigo, Santiago, Sergio, Tomás, Vicente, Víctor NAME @PERSON(masc);

Adriana, Alejandra, Alicia, Ana, Andrea, Ángela, Beatriz, Camila, Carla, Carmen,
Carolina, Catalina, Clara, Claudia, Cristina, Daniela, Diana, Elena, Eva, Gabriela,
Gloria, Guadalupe, Inés, Irene, Isabel, Juana, Julia, Laura, Lola, Lucía, Luisa,
Manuela, Margarita, Mariana, María, Marta, Mercedes, Mónica, Natalia, Patricia, Paula,
Pilar, Raquel, Rosa, Sara, Silvia, Sofía, Susana, Teresa, Valentina, Verónica NAME @PERSON(fem);

Alemania, América, "América Latina", Andalucía, Argentina, Asia, Australia, África,
Barcelona, Bolivia, Cataluña, China, Colombia, "Costa Rica", Cuba, España, Europa,
Francia, Galicia, Granada, Grecia, Guatemala, Honduras, India, Inglaterra, Irlanda,
Italia, "La Habana", "La Paz", Latinoamérica, Lima, Málaga, Nicaragua, Roma, Rusia,
Sevilla, Suiza, Valencia, Venezuela, Zaragoza NAME @PLACE @FEM;

Atlántico, Brasil, Canadá, Caribe, Chile, Ecuador, Egipto, "El Salvador",
"Estados Unidos", Japón, Marruecos, Mediterráneo, Méjico, México, Pacífico, Panamá,
Paraguay, Perú, Portugal, "Puerto Rico", "Reino Unido", Uruguay NAME @PLACE @MASC;

Berlín, Bilbao, Bogotá, "Buenos Aires", Caracas, Guadalajara, Lisboa, Londres, Madrid,
Montevideo, "Nueva York", París, Quito, Santiago, Toledo NAME @PLACE;
