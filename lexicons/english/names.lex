# Common first names and places. Any other capitalised word is a name too. Model-written.

Aaron, Adam, Alan, Albert, Alex, Andrew, Andy, Anthony, Arthur, Ben, Benjamin, Bill, Billy, Bob,
    Brian, Bruce, Carl, Carlos, Charles, Charlie, Chris, Christopher, Dan, Daniel, Dave, David,
    Dennis, Donald, Edward, Eric, Frank, Fred, Gary, George, Greg, Harry, Henry, Ian, Jack, Jacob,
    Jake, James, Jason, Jeff, Jim, Jimmy, Joe, John, Johnny, Jonathan, Joseph, Josh, Juan, Kevin,
    Larry, Leo, Liam, Louis, Luke, Mark, Martin, Matt, Matthew, Max, Michael, Mike, Nick, Noah,
    Oliver, Patrick, Paul, Pedro, Peter, Philip, Richard, Rob, Robert, Roger, Ryan, Sam, Samuel,
    Scott, Sean, Simon, Stephen, Steve, Steven, Ted, Thomas, Tim, Tom, Tommy, Tony, Victor, Walter,
    William NAME @PERSON(masc);
Afghanistan, Africa, Alaska, America, Amsterdam, Antarctica, Argentina, Arizona, Asia, Athens,
    Atlanta, Australia, Austria, Barcelona, Beijing, Belgium, Berlin, Boston, Brazil, Britain,
    "Buenos Aires", Cairo, California, Cambridge, Canada, Chicago, Chile, China, Colombia, Colorado,
    Cuba, Dallas, Denmark, Detroit, Dublin, Earth, Edinburgh, Egypt, England, Europe, Finland,
    Florida, France, Germany, "Great Britain", Greece, Hawaii, Holland, Hollywood, "Hong Kong",
    Houston, India, Indonesia, Iran, Iraq, Ireland, Israel, Italy, Japan, Kenya, Korea, Lisbon,
    Liverpool, London, "Los Angeles", Madrid, Manchester, Mars, Melbourne, Mexico, Miami, Michigan,
    Moscow, "New York", "New Zealand", Nigeria, "North America", Norway, Ohio, Oregon, Oxford,
    Pakistan, Paris, Peru, Philadelphia, Poland, Portugal, Rome, Russia, "San Francisco", Scotland,
    Seattle, Singapore, "South Africa", "South America", Spain, Sweden, Switzerland, Sydney, Syria,
    Texas, Thailand, Tokyo, Toronto, Turkey, Ukraine, Vienna, Vietnam, Virginia, Wales, Washington
    NAME @PLACE;
Alice, Amanda, Amy, Ana, Angela, Ann, Anna, Anne, Barbara, Beth, Betty, Carol, Caroline, Catherine,
    Charlotte, Chloe, Claire, Clara, Diana, Elizabeth, Ella, Ellen, Emily, Emma, Eva, Hannah, Helen,
    Isabel, Jane, Janet, Jennifer, Jenny, Jessica, Jill, Joan, Julia, Julie, Karen, Kate, Katie,
    Laura, Lily, Linda, Lisa, Lucy, Margaret, Maria, Martha, Mary, Megan, Mia, Michelle, Molly,
    Nancy, Nina, Olivia, Patricia, Rachel, Rebecca, Ruth, Sally, Sandra, Sara, Sarah, Sophia,
    Sophie, Sue, Susan, Victoria NAME @PERSON(fem);

# Names that are also ordinary words, and so would not be taken for names at the start of a sentence
Chuck, Cliff, Drew, Grant, Guy, Jay, Ray, Will NAME @PERSON(masc);
Daisy, Dawn, Faith, Grace, Holly, Hope, Iris, Ivy, Joy, Penny, Rose, Ruby, Violet
    NAME @PERSON(fem);
Baker, Brown, Bush, Cook, Green, Pat, Robin, Sandy, Wood, Young NAME @NAME @HUMAN;
